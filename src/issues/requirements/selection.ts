import type { RequirementSource } from '../../domain/requirement.js';
import { criteriaIn, itemsIn, statedIn, wishesIn } from './extractors.js';
import { isFieldValue } from './labels.js';
import type { Passage } from './passages.js';
import type { Statement } from './statements.js';
import type { Role } from './words/headings.js';
import { isOnlyProcess, mentionsProcess } from './words/process.js';
import { isWish } from './words/wishes.js';

/** A requirement before it has an id. Its text may still hold a `(manual)` mark. */
export interface Candidate {
  text: string;
  /** A heading above it is marked `(manual)`. */
  manual: boolean;
  source: RequirementSource;
}

type Extractor = (passage: Passage) => Statement[];
type Picker = (kind: RequirementSource['kind'], roles: readonly (Role | undefined)[], read: Extractor) => Candidate[];

const FREE_TEXT = [undefined, 'context', 'goal'] as const;
const WHAT_TO_DO = [...FREE_TEXT, 'expected', 'proposal'] as const;
/** Beside criteria, these tell how to meet or check them. */
const HOW_TO_DO_IT = ['tasks', 'plan', 'aside'] as const;

/** The requirements of a text, in its order: from the most explicit kind of section that has any. */
export function selectRequirements(passages: readonly Passage[]): Candidate[] {
  const pick: Picker = (kind, roles, read) =>
    passages
      .filter(({ role }) => roles.includes(role))
      .flatMap((passage) => read(passage).map((statement) => candidateOf(statement, passage, kind)));
  const criteria = [
    ...pick('criteria', ['criteria', 'requirements'], criteriaIn),
    ...pick('criteria', WHAT_TO_DO, ({ statements }) => statements.filter(({ labelled }) => labelled)),
  ];
  const isGeneric = criteria.length > 0 ? mentionsProcess : isOnlyProcess;
  const done = pick('criteria', ['done'], (passage) => criteriaIn(passage).filter(({ text }) => !isGeneric(text)));
  const withScenarios = criteria.length > 0 ? WHAT_TO_DO : [...WHAT_TO_DO, ...HOW_TO_DO_IT];
  const scenarios = pick('scenario', withScenarios, ({ statements }) => statements.filter(isScenario));
  const extras = pick('criteria', ['extra'], statedIn);
  const implied = criteria.length > 0 ? [] : withoutCriteria(pick, scenarios.length + done.length > 0);
  return [...criteria, ...done, ...scenarios, ...extras, ...implied].sort(
    (a, b) => (a.source.line ?? 0) - (b.source.line ?? 0),
  );
}

/** Scenarios and a specific definition of done stand in for the story and the tasks, as criteria do. */
function withoutCriteria(pick: Picker, hasStandIn: boolean): Candidate[] {
  const stated = [...pick('expected', ['expected'], statedIn), ...pick('list', ['proposal'], statedIn)];
  if (hasStandIn) return stated;
  const listed = [...stated, ...pick('list', ['tasks'], statedIn), ...pick('list', FREE_TEXT, looseCheckboxes)];
  if (listed.length > 0) return listed;
  const wished = [...pick('list', [undefined], bareList), ...pick('prose', [...FREE_TEXT, 'actual'], wishesIn)];
  if (wished.length > 0) return wished;
  const goals = pick('list', ['goal'], statedIn);
  return goals.length > 0 ? goals : pick('list', ['plan'], itemsIn);
}

/** Boxes outside any known section, unless they are a form's options, as "Linux" and "Windows" are. */
function looseCheckboxes(passage: Passage): Statement[] {
  const boxes = itemsIn(passage).filter(({ checkbox }) => checkbox);
  const isChoice = boxes.every(({ text }) => isFieldValue(text) && !isWish(text));
  return isChoice && passage.heading ? [] : boxes;
}

/** An issue that opens with a list and says no more is that list, unless the list gives facts such as `OS: Linux`. */
function bareList(passage: Passage): Statement[] {
  const { heading, statements } = passage;
  if ((heading?.level ?? 1) > 1 || statements.some(({ kind }) => kind !== 'item')) return [];
  return itemsIn(passage).filter(({ text }) => !/^[^:]{1,20}: \S+(?: \S+)?$/.test(text));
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
  return { text: statement.text, manual, source };
}
