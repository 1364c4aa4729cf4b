import type { RequirementSource } from '../../domain/requirement.js';
import {
  criteriaIn,
  expectationsIn,
  expectedCellsIn,
  itemsIn,
  obligationsIn,
  statedIn,
  wishesIn,
} from './extractors.js';
import { kindOf } from './kinds.js';
import { restatesOneOf } from './overlap.js';
import type { Passage } from './passages.js';
import type { Statement } from './statements.js';
import { isEnvironmentFact } from './words/environment.js';
import type { Role } from './words/headings.js';
import { isOnlyProcess, mentionsProcess } from './words/process.js';
import { startsWithKnownVerb } from './words/wishes.js';

/** A requirement before it has an id. Its text may still hold a `(manual)` mark. */
export interface Candidate {
  text: string;
  /** A heading above it is marked `(manual)`. */
  manual: boolean;
  source: RequirementSource;
  /** What it was read from. The title has none. */
  statement?: Statement;
  proposed_by?: string;
}

type Extractor = (passage: Passage) => Statement[];
type Picker = (kind: RequirementSource['kind'], roles: readonly (Role | undefined)[], read: Extractor) => Candidate[];

const FREE_TEXT = [undefined, 'context', 'goal', 'part'] as const;
const WHAT_TO_DO = [...FREE_TEXT, 'expected', 'proposal'] as const;
/** Beside criteria, these tell how to meet or check them. */
const HOW_TO_DO_IT = ['tasks', 'plan', 'fix', 'aside'] as const;

/** The requirements of a text, in its order: from the most explicit kind of section that has any. */
export function selectRequirements(passages: readonly Passage[], title: string): Candidate[] {
  const pick: Picker = (kind, roles, read) =>
    passages
      .filter(({ role }) => roles.includes(role))
      .flatMap((passage) => read(passage).map((statement) => candidateOf(statement, passage, kind)));
  const criteria = [
    ...pick('criteria', ['criteria', 'requirements'], criteriaIn),
    ...pick('criteria', WHAT_TO_DO, ({ statements }) => statements.filter(({ labelled }) => labelled)),
  ];
  const isGeneric = (text: string): boolean =>
    kindOf(text) === 'process' || (criteria.length > 0 ? mentionsProcess(text) : isOnlyProcess(text));
  const done = pick('criteria', ['done'], (passage) => criteriaIn(passage).filter(({ text }) => !isGeneric(text)));
  const withScenarios = criteria.length > 0 ? WHAT_TO_DO : [...WHAT_TO_DO, ...HOW_TO_DO_IT];
  const scenarios = pick('scenario', withScenarios, ({ statements }) => statements.filter(isScenario));
  const extras = pick('criteria', ['extra'], statedIn);
  const hasStandIn = scenarios.length + done.length > 0;
  const implied = criteria.length > 0 ? [] : withoutCriteria(pick, hasStandIn);
  const parts = criteria.length > 0 || hasStandIn ? [] : partsOfWork(pick, title, implied);
  const found = [...criteria, ...done, ...scenarios, ...extras, ...implied, ...parts].sort(byLine);
  return [...rulesAbove(found, pick), ...found].sort(byLine);
}

/** A "must" above the list is as binding as the list, unless the list says it again. */
function rulesAbove(found: readonly Candidate[], pick: Picker): Candidate[] {
  const [first] = found;
  if (!first) return [];
  const isRestated = restatesOneOf(found.map(({ text }) => text));
  return pick('prose', WHAT_TO_DO, obligationsIn).filter((rule) => byLine(rule, first) < 0 && !isRestated(rule.text));
}

/** In the report of a fault, what is expected says it all, and the other lists explain it. */
function partsOfWork(pick: Picker, title: string, implied: readonly Candidate[]): Candidate[] {
  const asksForWork = startsWithKnownVerb(title) && !/^fix/i.test(title);
  if (!asksForWork && implied.some(({ source }) => source.kind === 'expected')) return [];
  return [
    ...pick('list', ['part'], itemsIn),
    ...(startsWithKnownVerb(title) ? pick('list', [undefined], namedList) : []),
  ];
}

function byLine(a: Candidate, b: Candidate): number {
  return (a.source.line ?? 0) - (b.source.line ?? 0);
}

/** Scenarios and a specific definition of done stand in for the story and the tasks, as criteria do. */
function withoutCriteria(pick: Picker, hasStandIn: boolean): Candidate[] {
  const stated = [...pick('expected', ['expected'], statedIn), ...pick('list', ['proposal'], statedIn)];
  if (hasStandIn) return stated;
  const listed = [...stated, ...pick('list', ['tasks'], statedIn), ...pick('list', FREE_TEXT, looseCheckboxes)];
  if (listed.length > 0) return listed;
  const wishes = [...pick('list', [undefined], bareList), ...pick('prose', [...FREE_TEXT, 'actual'], wishesIn)];
  const lines = new Set(wishes.map(({ source }) => source.line));
  const cells = pick('expected', [...FREE_TEXT, 'steps', 'actual'], expectedCellsIn);
  const wished = [...wishes, ...cells.filter(({ source }) => !lines.has(source.line))];
  if (wished.length > 0) return wished;
  const goals = pick('list', ['goal'], statedIn);
  if (goals.length > 0) return goals;
  const planned = [...pick('list', ['plan'], itemsIn), ...pick('list', ['fix', 'part'], statedIn)];
  return planned.length > 0 ? planned : pick('expected', ['steps'], expectationsIn);
}

function looseCheckboxes(passage: Passage): Statement[] {
  return itemsIn(passage).filter(({ checkbox }) => checkbox);
}

/** An issue that opens with a list and says no more is that list, unless the list gives facts such as `OS: Linux`. */
function bareList(passage: Passage): Statement[] {
  const { heading, statements } = passage;
  if ((heading?.level ?? 1) > 1 || statements.some(({ kind }) => kind !== 'item')) return [];
  return itemsIn(passage).filter(({ text }) => !/^[^:]{1,20}: \S+(?: \S+)?$/.test(text));
}

/** Where the title asks for work, a list under a heading of the author's own, such as "Automation", is a part of it. */
function namedList(passage: Passage): Statement[] {
  const { heading, statements } = passage;
  const isNamed = heading !== undefined && heading.level > 1 && !/[?？]$/.test(heading.text);
  if (!isNamed || statements[0]?.kind !== 'item') return [];
  return itemsIn(passage).filter(({ text }) => !isEnvironmentFact(text));
}

function isScenario({ kind }: Statement): boolean {
  return kind === 'scenario';
}

function candidateOf(statement: Statement, passage: Passage, kind: RequirementSource['kind']): Candidate {
  const { heading, manual } = passage;
  const isProse = kind === 'list' && statement.kind === 'prose';
  const isListed = kind === 'prose' && statement.kind === 'item';
  const source: RequirementSource = {
    kind: isScenario(statement) ? 'scenario' : isProse ? 'prose' : isListed ? 'list' : kind,
    ...(heading && { heading: heading.text }),
    line: statement.line,
  };
  return { text: statement.text, manual, source, statement };
}
