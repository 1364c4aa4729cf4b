import { comparable } from '../../domain/text.js';
import { formBoxes } from './form-boxes.js';
import { BOLD_LEVEL, type Line } from './markdown/line.js';
import { readLines } from './markdown/lines.js';
import { hasCriterionLabel } from './marks.js';
import { hasRole, isAsked, isCriteria, type Roles } from './roles.js';
import { joinScenarios } from './scenarios.js';
import { readSections, type Section } from './sections.js';
import { sentencesOf } from './sentences.js';
import { readStatements, type Statement } from './statements.js';
import { flattenTables } from './tables.js';
import { dialectOf } from './words/dialects.js';
import { scenarioName, stepOf } from './words/gherkin.js';
import { isUserStep } from './words/grammar.js';
import { addressesReporter, isConsent, isLeftover, isNoAnswer } from './words/leftovers.js';
import { hasWishWord, isWish } from './words/wishes.js';

/** A section as its author filled it in. */
export interface Passage extends Section {
  statements: Statement[];
  /** What came with the template, and the answers that say nothing. */
  boilerplate: Statement[];
  /** Its numbered steps to reproduce, where no heading sets them apart. */
  steps: Statement[];
}

/** `templates` holds the statements of the repository's issue templates, in their comparable form. */
export function readPassages(markdown: string, roles: Roles, templates: ReadonlySet<string> = new Set()): Passage[] {
  return readSections(flattenTables(readLines(markdown), roles), roles).map((section) => passageOf(section, templates));
}

function passageOf(section: Section, templates: ReadonlySet<string>): Passage {
  const whole = readStatements([...headingAsContent(section), ...section.lines]);
  // Where each line is a requirement by itself, joining them would change their ids.
  const isLineByLine = isAsked(section.role) || whole.some(({ kind }) => kind === 'item');
  const all = joinScenarios(whole, isLineByLine ? undefined : dialectOf(whole.map(({ text }) => text))).flatMap(
    (statement) => (isLeftover(statement.text) ? [statement] : sentencesOf(statement)),
  );
  const answered = all.filter(({ text }) => !isNoAnswer(text));
  const boxes = new Set(formBoxes(section, answered));
  const isTemplate = ({ text }: Statement): boolean =>
    isLeftover(text) || (!isAsked(section.role) && addressesReporter(text));
  const own = answered.filter((one) => !boxes.has(one) && !isTemplate(one));
  const written = new Set(own.filter((one, index) => !isCopied(one, own[index + 1], templates)));
  const steps = new Set(unlabelledSteps(section, [...written]));
  return {
    ...section,
    statements: [...written].filter((one) => !steps.has(one)),
    boilerplate: all.filter((one) => !written.has(one)),
    steps: [...steps],
  };
}

/** A template's lead-in, such as "The command should:", is kept for the lines that its author put below it. */
function isCopied({ text }: Statement, next: Statement | undefined, templates: ReadonlySet<string>): boolean {
  const leadsOwnText = next !== undefined && /[:：]$/.test(text) && !templates.has(comparable(next.text));
  return templates.has(comparable(text)) && !leadsOwnText;
}

/** A numbered list in which someone clicks or looks tells how to see a fault, unless a wish introduces it. */
function unlabelledSteps({ role }: Section, statements: readonly Statement[]): Statement[] {
  if (role !== undefined && !hasRole(role, 'context', 'actual')) return [];
  const isStep = ({ kind, numbered, checkbox, labelled }: Statement): boolean =>
    kind === 'item' && numbered === true && !checkbox && !labelled;
  const items = statements.filter(isStep);
  const leadIn = statements[statements.findIndex(isStep) - 1]?.text ?? '';
  const isWanted = /[:：]$/.test(leadIn) && isWish(leadIn);
  if (isWanted || items.length < 2 || !items.some(({ text }) => isUserStep(text))) return [];
  return items.filter(({ text }) => !hasWishWord(text));
}

/** A heading may be a scenario's name, or be the criterion itself. */
function headingAsContent({ heading, role, lines, hasSubsections }: Section): Line[] {
  if (!heading || heading.known || hasSubsections) return [];
  const { text, line, level } = heading;
  const standsAlone = lines.length === 0 && (isCriteria(role) || level === BOLD_LEVEL);
  const headsProse = hasCriterionLabel(text) && lines.every(isPlainProse);
  return standsAlone || headsProse || scenarioName(text) !== undefined ? [{ kind: 'text', text, line, depth: 0 }] : [];
}

function isPlainProse({ kind, text }: Line): boolean {
  return kind === 'text' && stepOf(text) === undefined;
}

function isOption({ text, checkbox }: Statement): boolean {
  return checkbox === true && ![isConsent, isLeftover, isNoAnswer].some((is) => is(text));
}

/** The text is a template that nobody filled in. One or two lines may be leftovers that no rule knows. */
export function isUnfilled(passages: readonly Passage[]): boolean {
  const fields = passages.filter(({ role }) => role !== 'consent');
  const sum = (count: (passage: Passage) => number): number => fields.reduce((total, each) => total + count(each), 0);
  const leftovers = sum(
    ({ boilerplate }) => boilerplate.filter(({ text }) => isLeftover(text) && !isNoAnswer(text)).length,
  );
  const written = sum(
    ({ statements, steps, boilerplate, lines }) =>
      statements.length +
      steps.length +
      boilerplate.filter(isOption).length +
      lines.filter(({ kind }) => kind === 'code').length,
  );
  if (written > 0) return written <= 2 && leftovers >= 4 * written;
  return leftovers > 0 || fields.some(({ heading }) => heading?.known && heading.level > 1);
}
