import type { Change } from '../../domain/change.js';
import { commandLine, flagsToRepeat } from '../../domain/command-line.js';
import { isGeneratedPath } from '../../domain/file-kinds.js';
import type { RepairTarget, ScenarioResult } from '../../domain/result.js';
import type { Settings } from '../../domain/settings.js';
import type { Verdict } from '../../domain/verdict.js';
import type { PathTest } from '../../system/find-files.js';
import type { Git } from '../../system/git/git.js';
import { filesWith } from '../../system/git/trees.js';

/** What a handoff needs to know beyond the verdict. */
export interface HandoffContext {
  results: readonly ScenarioResult[];
  /** The failed scenarios, by cause. */
  causes: readonly RepairTarget[];
  /** The project's own commands. */
  commands: string[];
  /** The commands that confirm the whole. The last one judges the change again. */
  validate: string[];
  code: CodeFiles;
}

/** The files in which a fix may belong. */
export interface CodeFiles {
  changed: readonly string[];
  /** Those that hold any of these texts. */
  search(texts: readonly string[]): Promise<string[]>;
}

/** `config` is the file that a command has to name, and `rerun` the command that gave the verdict, if one did. */
export function handoffCommands(
  { agent, verify }: Settings,
  config?: string,
  rerun?: string,
): Pick<HandoffContext, 'commands' | 'validate'> {
  const flags = flagsToRepeat({ config });
  const commands = verify.map(({ run }) => run);
  const confirm = agent ? [commandLine('confirm', ...flags)] : [];
  return { commands, validate: [...confirm, ...commands, rerun ?? commandLine('review', ...flags)] };
}

export function codeFiles(git: Git, { files, tree }: Change, { issues }: Verdict, isExam: PathTest): CodeFiles {
  const isCode = (path: string): boolean =>
    !isExam(path) && !isGeneratedPath(path) && !issues.some((issue) => issue.path === path);
  return {
    changed: files.flatMap(({ after }) => after?.path ?? []).filter(isCode),
    search: async (texts) => (await filesWith(git, tree, texts)).filter(isCode),
  };
}
