import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { loadConfig } from '../../config/load.js';
import { matchClaims, scenarioClaims } from '../../coverage/claims.js';
import { BlockedError, codeOf, messageOf } from '../../domain/problem.js';
import type { Requirement } from '../../domain/requirement.js';
import type { Scenario } from '../../domain/scenario.js';
import { suitePaths } from '../../domain/settings.js';
import { withPlainBraces } from '../../scenarios/import/draft.js';
import { scenariosAsYaml } from '../../scenarios/import/draft-yaml.js';
import { readSuite } from '../../scenarios/load.js';
import { parseScenarioFile } from '../../scenarios/parse.js';
import type { CommandOf } from '../commands.js';
import type { ConsoleContext } from '../context.js';
import type { Views } from '../protocol.js';
import type { SpokenTurn } from './chat.js';
import { newScenarioFile } from './scenario-file.js';

/** Writes the chat into a new file of the suite, once it is known to load there. */
export async function saveScenario(
  command: CommandOf<'save'>,
  spoken: readonly SpokenTurn[],
  requirements: readonly Requirement[],
  { options, workspace: { cwd, secrets } }: ConsoleContext,
): Promise<Views['saved']> {
  // What was said after the last check proves nothing, and would only cost time.
  const turns = spoken.slice(0, spoken.findLastIndex(({ checks }) => checks.length > 0) + 1);
  if (turns.length === 0)
    throw new BlockedError({ message: 'No check is picked', fix: 'Pick at least one thing that must hold.' });
  const paths = suitePaths(undefined, (await loadConfig(cwd, options.config)).settings);
  const file = await newScenarioFile(cwd, paths, command.name);
  const text = textOf(file, secrets.redactAll(command), secrets.redactAll(turns));
  const { scenarios, problems } = await parseScenarioFile(file, text);
  if (problems.length > 0) throw new BlockedError(problems.map(({ message, fix }) => ({ message, fix })));
  requireMatchingClaim(scenarios, requirements);
  await requireNewId(cwd, paths, command.name);
  create(cwd, file, text);
  return { file, scenario_id: command.name, text };
}

function textOf(file: string, { name, description, claim }: CommandOf<'save'>, spoken: readonly SpokenTurn[]): string {
  const scenario = {
    scenario_id: name,
    description: description || undefined,
    covers: claim ? [claim] : undefined,
    ...withPlainBraces(spoken.map(({ user, checks }) => ({ user, checks: checks.length > 0 ? checks : undefined }))),
  };
  if (/\.jsonc?$/i.test(file)) return `${JSON.stringify(scenario, null, 2)}\n`;
  return scenariosAsYaml([scenario], [spoken.map(({ reply }) => reply)]);
}

/** A claim on an issue that is not at hand, such as one on the host, is taken as it is. */
function requireMatchingClaim(scenarios: readonly Scenario[], requirements: readonly Requirement[]): void {
  const { findings } = matchClaims(scenarioClaims(scenarios), requirements, { pathOf: ({ file }) => file });
  if (findings.length > 0) throw new BlockedError(findings.map(({ message, fix }) => ({ message, fix })));
}

async function requireNewId(cwd: string, paths: readonly string[], id: string): Promise<void> {
  const twin = (await readSuite(cwd, paths)).scenarios.find(({ scenario_id }) => scenario_id === id);
  if (twin)
    throw new BlockedError({
      file: twin.file,
      message: `A scenario is named ${id} already`,
      fix: 'Choose another name.',
    });
}

function create(cwd: string, file: string, text: string): void {
  const path = resolve(cwd, file);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  } catch (cause) {
    // Half a file would keep the whole suite from loading.
    if (codeOf(cause) === 'ENOSPC') rmSync(path, { force: true });
    const problem =
      codeOf(cause) === 'EEXIST'
        ? { message: 'The file exists', fix: 'Choose another name.' }
        : { message: `The file cannot be written (${messageOf(cause)})` };
    throw new BlockedError({ file, ...problem }, { cause });
  }
}
