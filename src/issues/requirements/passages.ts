import { BOLD_LEVEL, type Line } from './markdown/line.js';
import { readLines } from './markdown/lines.js';
import { hasCriterionLabel } from './marks.js';
import { isCriteria, type Roles } from './roles.js';
import { joinScenarios } from './scenarios.js';
import { readSections, type Section } from './sections.js';
import { sentencesOf } from './sentences.js';
import { readStatements, type Statement } from './statements.js';
import { flattenTables } from './tables.js';
import { scenarioName, stepOf } from './words/gherkin.js';
import { isCertainConsent, isConsent, isLeftover, isNoAnswer } from './words/leftovers.js';

/** A section as its author filled it in. */
export interface Passage extends Section {
  statements: Statement[];
  /** How many of its statements came with the template. */
  leftovers: number;
}

export function readPassages(markdown: string, roles: Roles): Passage[] {
  return readSections(flattenTables(readLines(markdown), roles), roles).map(passageOf);
}

function passageOf(section: Section): Passage {
  const isFormBox = isCriteria(section.role) ? isCertainConsent : isConsent;
  const all = joinScenarios(readStatements([...headingAsContent(section), ...section.lines]))
    .flatMap((statement) => (isLeftover(statement.text) ? [statement] : sentencesOf(statement)))
    .filter(({ text }) => !isNoAnswer(text))
    .filter(({ text, checkbox }) => !(checkbox && isFormBox(text)));
  const statements = all.filter(({ text }) => !isLeftover(text));
  return { ...section, statements, leftovers: all.length - statements.length };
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

/** The text is a template that nobody filled in. One or two lines may be leftovers that no rule knows. */
export function isUnfilled(passages: readonly Passage[]): boolean {
  const fields = passages.filter(({ role }) => role !== 'consent');
  const sum = (count: (passage: Passage) => number): number => fields.reduce((total, each) => total + count(each), 0);
  const leftovers = sum((passage) => passage.leftovers);
  const written = sum(
    ({ statements, lines }) => statements.length + lines.filter(({ kind }) => kind === 'code').length,
  );
  if (written > 0) return written <= 2 && leftovers >= 4 * written;
  return leftovers > 0 || passages.some(({ heading }) => heading?.known && heading.level > 1);
}
