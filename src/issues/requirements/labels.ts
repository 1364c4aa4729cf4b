import { BOLD_LEVEL, type Line, PLAIN_LEVEL } from './markdown/line.js';
import { hasCriterionLabel } from './marks.js';
import { hasRole, type Roles } from './roles.js';
import { scenarioName, stepOf } from './words/gherkin.js';
import type { Role } from './words/headings.js';

/** A heading, or a line that its author uses as one. */
export interface Label {
  text: string;
  level: number;
  role: Role | undefined;
  /** What follows it on the same line, as in `Expected: the list is sorted`. */
  rest?: string;
}

const MAX_UNKNOWN_LABEL_LENGTH = 60;

export function labelOf(line: Line, roles: Roles): Label | undefined {
  const { kind, text, level = PLAIN_LEVEL } = line;
  if (kind === 'heading') {
    // A first-level heading is mostly the title, and "Add acceptance criteria to cards" starts no criteria.
    const role = roles.loose(text);
    const isTitle = level === 1 && !(role === 'criteria' && /[/:]/.test(text));
    return { text, level, role: isTitle ? roles.exact(text) : role };
  }
  const isNested = !line.outdented && line.depth > (kind === 'item' ? 1 : 0);
  if (line.row || line.fenced || line.checkbox || isNested) return undefined;
  if (stepOf(text) === 'given' || scenarioName(text) !== undefined) return undefined;
  return inlineLabel(line, roles) ?? wholeLabel(line, roles);
}

function wholeLabel({ kind, text, bold = '' }: Line, roles: Roles): Label | undefined {
  const isBold = bold !== '' && /^ ?(?:\([^()]*\))?[:：]?$/.test(text.slice(bold.length));
  const name = text.replace(/ ?[:：]$/, '');
  const isSentence = /[.。!！]$/.test(text) && !text.includes('?');
  const mayBeLoose = kind === 'text' && !isSentence && (isBold || (name !== text && !/[,?]/.test(name)));
  const role = mayBeLoose ? roles.loose(name) : roles.exact(name);
  if (role) return { text: name, level: isBold ? BOLD_LEVEL : PLAIN_LEVEL, role };
  const isName = isBold && kind === 'text' && !isSentence && text.length <= MAX_UNKNOWN_LABEL_LENGTH && !stepOf(text);
  return isName ? { text: name, level: BOLD_LEVEL, role } : undefined;
}

function inlineLabel({ text, bold = '' }: Line, roles: Roles): Label | undefined {
  if (hasCriterionLabel(text)) return undefined;
  const parts = /^([^:：]{1,60})[:：](?!\/\/) ?(.+)/.exec(text) ?? /^【([^】]{1,30})】 ?(.+)/.exec(text);
  const [, name = '', rest = ''] = parts ?? [];
  const role = roles.exact(name);
  if (!role || !/[\p{L}\d]/u.test(rest)) return undefined;
  // "Scope: frontend" files the issue and asks for nothing.
  const isField = hasRole(role, 'proposal', 'tasks', 'done') && isFieldValue(rest);
  return { text: name.trim(), level: bold === '' ? PLAIN_LEVEL : BOLD_LEVEL, role: isField ? 'aside' : role, rest };
}

/** A word or two, as in `Priority: high`. Scripts without spaces fit a whole sentence in that, so only ASCII counts. */
export function isFieldValue(text: string): boolean {
  return /^[!-~]+(?: [!-~]+)?$/.test(text);
}
