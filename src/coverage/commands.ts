import type { ClaimOutcome } from '../domain/claim-outcome.js';
import type { Requirement } from '../domain/requirement.js';
import { testReports } from '../domain/settings.js';
import { hasWord } from '../domain/text.js';
import type { Evidence, Gap } from '../domain/verdict.js';
import { type CommandRun, hasPassed } from '../domain/verification.js';
import { programOf } from '../syntax/calls.js';
import { followCommand } from '../syntax/follow.js';

/** What a command may be for, and the words that say so in a requirement or in a command. */
const PURPOSES: Record<string, RegExp> = {
  'the tests': /\b(?:tests?|specs|pytest|vitest|jest|mocha|nextest)\b/i,
  'a type check': /\b(?:type[ -]?check\w*|types?|typescript|(?:vue-)?tsc|tsgo|mypy|pyright|cargo check)\b/i,
  'a linter': /\b(?:\w*lint\w*|ruff(?! format)|flake8|clippy|biome (?:check|ci)|go vet)\b/i,
  'a check of the format': /\b(?:format\w*|\w*fmt|prettier|black|biome (?:check|ci))\b/i,
  'the build': /\b(?:build|compil\w+)\b/i,
};
const SCRIPT = /\b(?:(?:npm|pnpm|yarn|bun) run|make|deno task) ([\w:-]+)/gi;
/** What follows the verb says when or where, as in "passes when formatting is touched". */
const VERB = /\s(?:pass(?:es|ing)?|succeeds?|green|clean(?:ly)?)\b.*/i;

/** A verify command, with the words of all that it leads to. */
interface KnownCommand extends CommandRun {
  words: string;
}

export interface CommandInput {
  /** The runs of the commands that the base's config has too. The change's author could name any other as they like. */
  runs: readonly CommandRun[];
  /** Where the commands start, from the repository's root. */
  folder: string;
  read(path: string): Promise<string | undefined>;
}

/** For each requirement that some checks pass: the verify commands that make them, or why there are none. */
export async function commandOutcomes(
  requirements: readonly Requirement[],
  input: CommandInput,
): Promise<ClaimOutcome[]> {
  const wanting = requirements.filter(({ kind }) => kind === 'process');
  const commands = wanting.length > 0 ? await Promise.all(input.runs.map((run) => withWords(run, input))) : [];
  return wanting.map((requirement) => ({
    requirement,
    outcome: outcomeOf(requirement.text.replace(VERB, ''), commands),
  }));
}

async function withWords(run: CommandRun, { folder, read }: CommandInput): Promise<KnownCommand> {
  const { command } = run;
  const { steps, scripts, rules } = await followCommand(command.run, folder, { read });
  const programs = steps
    .filter(({ words }) => !/^(?:echo|printf|mkdir|rm|cd|cp|test)$/.test(programOf(words)))
    .map(({ words }) => `${programOf(words)} ${/^(?:--)?[a-z]+$/.exec(words[1]?.value ?? '') ?? ''}`);
  const called = [...scripts.values(), ...rules.values()].flatMap((names) => [...names]);
  const name = command.name === command.run ? '' : command.name;
  return { ...run, words: [name, testReports(command).length > 0 ? 'tests' : '', ...called, ...programs].join('\n') };
}

function outcomeOf(subject: string, commands: readonly KnownCommand[]): Evidence | Gap {
  const wanted = wantedBy(subject).map(({ what, isIn }) => ({
    what,
    runs: commands.filter(({ words }) => isIn(words)),
  }));
  const lacking = wanted.find(({ runs }) => runs.length === 0);
  if (lacking || wanted.length === 0)
    return {
      kind: 'skipped',
      ref: 'verify',
      detail: `no verify command of the base's config runs ${lacking?.what ?? 'this'}`,
    };
  const runs = [...new Set(wanted.flatMap((one) => one.runs))];
  const failed = runs.find(({ result }) => !hasPassed(result));
  if (failed) return { kind: 'unproven', ref: failed.command.name, detail: 'the command does not pass' };
  const names = runs.map(({ command }) => command.name).join(', ');
  return {
    kind: 'verified',
    ref: names,
    detail: `${runs.map(({ command }) => `\`${command.run}\``).join(' and ')} passed`,
  };
}

function wantedBy(subject: string): { what: string; isIn(words: string): boolean }[] {
  // Other jobs are out of the gate's sight.
  if (/\bci\b/i.test(subject)) return [];
  const purposes = Object.entries(PURPOSES).filter(([, pattern]) => pattern.test(subject));
  const scripts = [...subject.matchAll(SCRIPT)].map(([, name = '']) => name);
  // A passing run of the unit tests says nothing of these.
  const suites = subject.toLowerCase().match(/\b(?:e2e|end-to-end|integration|smoke)\b/g) ?? [];
  const named = [...scripts.filter((name) => !/^(?:test|lint|build|typecheck|format)$/.test(name)), ...suites];
  return [
    ...purposes.map(([what, pattern]) => ({ what, isIn: (words: string) => pattern.test(words) })),
    ...named.map((name) => ({ what: `"${name}"`, isIn: (words: string) => hasWord(words, [name]) })),
  ];
}
