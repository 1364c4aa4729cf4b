import { BOLD_LEVEL, type Line, PLAIN_LEVEL } from './markdown/line.js';
import { hasCriterionLabel } from './marks.js';
import { hasRole, type Roles } from './roles.js';
import { scenarioName, stepOf } from './words/gherkin.js';
import { isClause } from './words/grammar.js';
import type { Role } from './words/headings.js';
import { isWish } from './words/wishes.js';

/** A heading, or a line that its author uses as one. */
export interface Label {
  text: string;
  level: number;
  role: Role | undefined;
  /** What follows it on the same line, as in `Expected: the list is sorted`. */
  rest?: string;
  /** The role that its words come close to, where it has none. */
  near?: Role;
  /** Why it may as well be content, so that it starts a section only in some places. */
  doubt?: 'wording' | 'nesting';
}

const MAX_UNKNOWN_LABEL_LENGTH = 60;
const MAX_PLAIN_LABEL_WORDS = 8;

export function labelOf(line: Line, roles: Roles): Label | undefined {
  const { kind, text, level = PLAIN_LEVEL } = line;
  if (kind === 'heading') {
    // A first-level heading is mostly the title, and "Add acceptance criteria to cards" starts no criteria.
    const role = roles.loose(text);
    const isTitle = level === 1 && !(role === 'criteria' && /[/:]/.test(text));
    return isTitle ? { text, level, role: roles.exact(text) } : { text, level, role, near: role ?? roles.near(text) };
  }
  const isNested = !line.outdented && line.depth > (kind === 'item' ? 1 : 0);
  if (line.row || line.fenced || line.checkbox) return undefined;
  if (stepOf(text) === 'given' || scenarioName(text) !== undefined) return undefined;
  const label = inlineLabel(line, roles) ?? wholeLabel(line, roles);
  if (!isNested) return label ?? formPrompt(line, roles) ?? nearLabel(line, roles);
  // Markdown takes an indented label after a list for a part of the last item.
  return label?.role && label.level === BOLD_LEVEL && kind === 'text' ? { ...label, doubt: 'nesting' } : undefined;
}

/** A form's question or instruction in bold, which may be long and may be a list item. */
function formPrompt({ text, bold }: Line, roles: Roles): Label | undefined {
  if (bold !== text) return undefined;
  const near = roles.near(text);
  const isPrompt = /[?？]/.test(text) || (near !== undefined && /\bplease\b|^describe\b/i.test(text));
  return isPrompt ? { text, level: BOLD_LEVEL, role: undefined, near, doubt: 'wording' } : undefined;
}

/** A few words before a colon that come close to a section's name, as "Expected correct result:" does. */
function nearLabel({ kind, text, bold }: Line, roles: Roles): Label | undefined {
  const [, name = '', rest] = /^([^:：,.`]{1,60})[:：](?: (.+))?$/.exec(text) ?? [];
  const isName = kind === 'text' && name !== '' && name.split(' ').length <= MAX_PLAIN_LABEL_WORDS;
  const near = isName && !isClause(name) && !isWish(name) ? roles.near(name) : undefined;
  if (!near || (rest !== undefined && !hasRole(near, 'expected', 'actual', 'part'))) return undefined;
  return { text: name, level: bold ? BOLD_LEVEL : PLAIN_LEVEL, role: undefined, near, rest, doubt: 'wording' };
}

function wholeLabel({ kind, text, bold = '' }: Line, roles: Roles): Label | undefined {
  const isBold = bold !== '' && /^ ?(?:\([^()]*\))?[:：]?$/.test(text.slice(bold.length));
  const name = text.replace(/ ?[:：]$/, '');
  const isSentence = /[.。!！]$/.test(text) && !text.includes('?');
  const mayBeLoose = kind === 'text' && !isSentence && (isBold || (name !== text && !/[,?]/.test(name)));
  const role = mayBeLoose ? roles.loose(name) : roles.exact(name);
  if (role) return { text: name, level: isBold ? BOLD_LEVEL : PLAIN_LEVEL, role };
  const isName = isBold && kind === 'text' && !isSentence && text.length <= MAX_UNKNOWN_LABEL_LENGTH && !stepOf(text);
  return isName ? { text: name, level: BOLD_LEVEL, role, near: roles.near(name) } : undefined;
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
