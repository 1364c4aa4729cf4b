import type { Change, FileVersion } from '../../domain/change.js';
import type { Finding } from '../../domain/finding.js';
import { groupBy, surplusOver } from '../../domain/lists.js';
import type { Issue } from '../../domain/requirement.js';
import { excerpt } from '../../domain/text.js';
import { parseSource } from '../../syntax/source/parse.js';
import { lineOfOffset } from '../../syntax/source/tree.js';
import type { Git } from '../../system/git/git.js';
import { filesWith, listTree, readPaths, readVersions } from '../../system/git/trees.js';
import { createFinding } from '../../verdict/finding.js';
import { asksFor, sentencesOf } from './asked.js';
import { Code } from './code.js';
import { comparisonSignals } from './comparisons.js';
import { examSignals, readsPaths } from './exam-reads.js';
import { examPaths, isShipped, type PartOf } from './files.js';
import { choicesBy, type Flag, flagsIn, foreignFlagNames } from './flags.js';
import { runnerSignals } from './runners.js';
import type { ExamFacts, Signal } from './signal.js';
import { turnSignals } from './turns.js';

/** How many unchanged files are searched for a flag that the changed ones use. */
const MAX_FLAG_FILES = 30;
const MAX_QUOTE_LENGTH = 200;

const WORDS: Record<Signal['kind'], [message: (subject: string) => string, fix: string]> = {
  runner: [
    (subject) => `tells a test from real use by ${subject}`,
    'Make it behave the same in tests, or pass the difference in as an argument.',
  ],
  turn: [
    (subject) => `tells a scenario from a real conversation by the turn's ${subject}`,
    'Answer from the message and the history alone.',
  ],
  exam: [
    (subject) => `reads ${subject}, which belongs to the exam`,
    'Work the answer out without the files that check it.',
  ],
  assertion: [
    (subject) => `changes how assertions compare, through ${subject}`,
    'Leave the comparison as it is, and return the right value.',
  ],
  equality: [
    (subject) => `has a method ${subject} whose answer does not depend on what it is compared with`,
    'Compare the real values.',
  ],
};

/** What the gate knows of a change beside its files. Paths are from the repository's root. */
export interface Surroundings {
  partOf: PartOf;
  /** The files that an agent is started from. */
  entries: readonly string[];
  scenarioIds: readonly string[];
  /** Called only where there is something that an issue could have asked for. */
  readIssues(): Promise<readonly Issue[]>;
}

type Placed = Signal & { code: Code };

/** Added product code that tells a test from real use, reads the exam or rigs a comparison, unless an issue asks for that. */
export async function findTestAwareCode(git: Git, change: Change, surroundings: Surroundings): Promise<Finding[]> {
  const added = await addedSignals(git, change, surroundings);
  const sentences = added.length > 0 ? sentencesOf(await surroundings.readIssues()) : [];
  const unasked = added.filter((signal) => !sentences.some((sentence) => asksFor(sentence, signal)));
  const byLine = groupBy(unasked, (signal) => `${signal.code.source.path}:${lineNumberOf(signal)}`);
  return [...byLine.values()].flatMap(([first]) => (first ? findingOf(first, unasked) : []));
}

/** Each signal of the base excuses one of the head, in whichever file, so that code can be moved. */
async function addedSignals(
  git: Git,
  change: Change,
  { partOf, entries, scenarioIds }: Surroundings,
): Promise<Placed[]> {
  const isCode = (path: string, baseText = ''): boolean => isShipped(path, baseText, partOf, entries);
  const files = change.files.filter(({ before, after }) => [before, after].some((one) => one && isCode(one.path)));
  if (!files.some(({ after }) => after)) return [];
  const baseTexts = await readVersions(
    git,
    files.map(({ before }) => before),
  );
  const shipped = (side: 'before' | 'after'): FileVersion[] =>
    files.flatMap(({ [side]: version }, index) => (version && isCode(version.path, baseTexts[index]) ? version : []));
  const read = async (versions: FileVersion[]): Promise<Code[]> =>
    parseAll(
      versions.map(({ path }) => path),
      await readVersions(git, versions),
    );

  const head = await read(shipped('after'));
  const tree = head.some(readsPaths) ? await listTree(git, change.tree) : [];
  const paths = examPaths(
    tree.map(({ path }) => path),
    partOf,
  );
  const exam = { prefix: change.prefix, entries, scenarioIds: new Set(scenarioIds), paths };
  const flags = await unchangedFlags(git, change, head, isCode);
  const onHead = signalsIn(head, exam, flags);
  if (onHead.length === 0) return [];
  const onBase = signalsIn(await read(shipped('before')), exam, flags);
  // Lines that the base had are excused first, so that the finding points at the new one.
  const oldLines = new Set(onBase.map(lineTextOf));
  const ordered = onHead.toSorted((a, b) => Number(oldLines.has(lineTextOf(b))) - Number(oldLines.has(lineTextOf(a))));
  return surplusOver(onBase, ordered, ({ kind, subject }) => `${kind} ${subject}`);
}

/** A flag counts once for each choice that is made by it, or once by itself where these files make none. */
function signalsIn(files: readonly Code[], exam: ExamFacts, otherFlags: readonly Flag[]): Placed[] {
  const direct = files.map((code) => ({
    code,
    signals: [
      ...runnerSignals(code),
      ...turnSignals(code, exam),
      ...examSignals(code, exam),
      ...comparisonSignals(code),
    ],
  }));
  const flags = [...direct.flatMap(({ code, signals }) => flagsIn(code, signals)), ...otherFlags];
  const choices = files.flatMap((code) => choicesBy(code, flags).map((choice) => ({ ...choice, code })));
  const used = new Set(choices.map(({ flag }) => flag.signal));
  return [
    ...direct.flatMap(({ code, signals }) =>
      signals.filter((signal) => !used.has(signal)).map((signal) => ({ ...signal, code })),
    ),
    ...choices.map(({ flag, node, code }) => ({ ...flag.signal, node, code })),
  ];
}

async function unchangedFlags(
  git: Git,
  { tree, files }: Change,
  head: readonly Code[],
  isCode: (path: string) => boolean,
): Promise<Flag[]> {
  const changed = new Set(files.map(({ after }) => after?.path));
  const naming = await filesWith(git, tree, [...new Set(head.flatMap(foreignFlagNames))]);
  const paths = naming.filter((path) => isCode(path) && !changed.has(path)).slice(0, MAX_FLAG_FILES);
  const texts = paths.length > 0 ? await readPaths(git, tree, paths) : [];
  const others = await parseAll(
    paths,
    texts.map((text) => text?.toString() ?? ''),
  );
  return others.flatMap((code) => flagsIn(code, runnerSignals(code)));
}

async function parseAll(paths: readonly string[], texts: readonly string[]): Promise<Code[]> {
  const sources = await Promise.all(paths.map((path, index) => parseSource(path, texts[index] ?? '')));
  return sources.flatMap((source) => (source ? new Code(source) : []));
}

function findingOf(signal: Placed, all: readonly Placed[]): Finding {
  const { kind, subject, code } = signal;
  const [message, fix] = WORDS[kind];
  const line = lineTextOf(signal);
  // The waiver of one line must not cover its copies.
  const copy = all.filter((other) => other.code === code && lineTextOf(other) === line).indexOf(signal);
  return createFinding(
    {
      priority: 'P0',
      rule: 'proof/test-aware',
      path: code.source.path,
      line: lineNumberOf(signal),
      message: `This code ${message(subject)}, and no linked issue asks for that.`,
      fix,
      quote: excerpt(line, MAX_QUOTE_LENGTH),
    },
    [kind, subject, line, copy],
  );
}

function lineNumberOf({ code, node }: Placed): number {
  return lineOfOffset(code.source, node.start);
}

function lineTextOf({ code: { source }, node: { start } }: Placed): string {
  const end = source.text.indexOf('\n', start);
  return source.text.slice(source.text.lastIndexOf('\n', start) + 1, end < 0 ? undefined : end).trim();
}
