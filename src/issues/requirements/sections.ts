import { isFieldValue, type Label, labelOf } from './labels.js';
import { type Line, SUMMARY_LEVEL, tidyLine } from './markdown/line.js';
import { hasManualMark } from './marks.js';
import { hasRole, isAsked, isCriteria, type Roles } from './roles.js';
import { mayBeImperative } from './words/grammar.js';
import type { Role } from './words/headings.js';
import { roleByTopic } from './words/near-headings.js';
import { hasWishWord, isStory } from './words/wishes.js';

/** The lines under one heading or label, up to the next. */
export interface Section {
  /** Its own role, or the one that it has from a heading further up. */
  role: Role | undefined;
  /** Its heading's text, level and line. What comes before any heading has none. */
  heading?: { text: string; level: number; line: number; known: boolean };
  /** Its heading, or one further up, is marked `(manual)`. */
  manual: boolean;
  hasSubsections: boolean;
  lines: Line[];
}

/** The open sections, outermost first. */
type Path = readonly Section[];

export function readSections(lines: readonly Line[], roles: Roles): Section[] {
  const outline = new Outline();
  for (const [index, line] of lines.entries()) {
    if (line.kind === 'enter') outline.enter();
    else if (line.kind === 'leave') outline.leave();
    else outline.add(line, labelOf(line, roles), lines[index + 1]);
  }
  return outline.sections;
}

class Outline {
  private readonly root: Section = { role: undefined, manual: false, hasSubsections: false, lines: [] };
  readonly sections: Section[] = [this.root];
  private path: Path = [];
  /** The paths to go back to when the open `<details>` and table cells end. */
  private readonly outer: Path[] = [];
  /** The open label stands in a paragraph or list item, and ends with it. */
  private passing: { before: Path; isItem: boolean } | undefined;

  /** The open label is indented below a list, so the next one that is can be trusted too. */
  private isIndented = false;

  private get current(): Section {
    return this.path.at(-1) ?? this.root;
  }

  enter(): void {
    this.outer.push(this.path);
  }

  leave(): void {
    this.passing = undefined;
    this.path = this.outer.pop() ?? this.path;
  }

  add(line: Line, label: Label | undefined, next: Line | undefined): void {
    if (this.passing && (label || this.endsPassing(line))) {
      this.path = this.passing.before;
      this.passing = undefined;
    }
    if (this.endsLabelledList(line)) this.path = this.path.slice(0, -1);
    if (label && this.starts(label, line, next)) this.open(label, line, next);
    else this.current.lines.push(this.passing?.isItem ? { ...line, depth: Math.max(line.depth - 1, 0) } : line);
  }

  private endsPassing(line: Line): boolean {
    if (this.passing?.isItem) return line.depth < (line.kind === 'item' ? 2 : 1);
    const { role } = this.current;
    if (line.depth > 0) return !isAsked(role) || isAsked(this.passing?.before.at(-1)?.role);
    return !line.continues || !(isAsked(role) || /^\p{Ll}/u.test(line.text));
  }

  /** Nothing closes "Steps to reproduce:", so the paragraph after its list is the issue's own again. */
  private endsLabelledList({ kind, depth }: Line): boolean {
    const { role, lines, heading } = this.current;
    const isLabel = heading?.known && heading.level > SUMMARY_LEVEL && hasRole(role, 'steps', 'never', 'aside');
    const followsList = lines.at(-1)?.kind === 'code' || (lines.at(-1)?.depth ?? 0) > 0;
    return !!isLabel && followsList && kind === 'text' && depth === 0 && !isAsked(this.path.at(-2)?.role);
  }

  /** Among the things asked for, "Logs: no secret is written" is one more of them. */
  private starts({ role, rest, near, doubt }: Label, line: Line, next: Line | undefined): boolean {
    const asked = isAsked(this.current.role);
    if (doubt === 'nesting') return this.isIndented || hasRole(this.current.role, 'steps', 'actual', 'aside');
    if (doubt === 'wording') return !asked || (this.current.role === 'expected' && endsExpected(line, near));
    if (line.kind !== 'item') {
      if (!asked || rest === undefined) return true;
      if (role === 'aside' && isFieldValue(rest)) return true;
      if (hasRole(role, 'expected', 'proposal')) return !isCriteria(this.current.role);
      return (
        !hasRole(role, 'aside', 'extra', 'consent') && !(role === 'context' && hasWishWord(rest) && !isStory(rest))
      );
    }
    if (rest === undefined && (next?.depth ?? 0) < 2) return false;
    // In a list of work, "Testing: add a case" is one more item.
    if (!asked) return !(role === 'aside' && rest !== undefined && mayBeImperative(rest));
    return role === 'rejected' || role === 'criteria' || (role === 'actual' && this.current.role === 'expected');
  }

  private open(label: Label, line: Line, next: Line | undefined): void {
    this.isIndented = label.doubt === 'nesting';
    const isItem = line.kind === 'item' && !label.doubt;
    if (isItem || (label.rest !== undefined && !isCriteria(label.role))) this.passing = { before: this.path, isItem };
    const parents = this.passing ? this.path : this.parentsOf(label, next);
    const parent = parents.at(-1);
    const role = label.role ?? nearRoleUnder(parent, label);
    const section: Section = {
      role: roleUnder(parent, { ...label, role }, next),
      heading: { text: label.text, level: label.level, line: line.line, known: role !== undefined },
      manual: (parent?.manual ?? false) || hasManualMark(label.text),
      hasSubsections: false,
      lines: label.rest ? [tidyLine({ kind: 'text', text: label.rest, line: line.line, depth: 0 })] : [],
    };
    if (parent) parent.hasSubsections = true;
    this.path = [...parents, section];
    this.sections.push(section);
  }

  private parentsOf({ level, role }: Label, next: Line | undefined): Path {
    const above = this.path.filter((section) => levelOf(section) < level);
    if (role !== undefined && role !== 'aside') return above;
    // Labels have no levels to show nesting, so "**Criteria**" and then "**On phones**" is told by what follows.
    const criteria = this.path.find((section) => levelOf(section) >= level && isCriteria(section.role));
    if (!criteria?.heading?.known || level < SUMMARY_LEVEL) return above;
    const isGroup = criteria.lines.length === 0 || next?.checkbox;
    return isGroup ? [...above, criteria] : above;
  }
}

/** A form's next question ends what is expected, and so do facts about the reporter's machine. */
function endsExpected({ text, bold }: Line, near: Role | undefined): boolean {
  return text === bold || hasRole(near, 'steps', 'actual', 'aside', 'consent');
}

/** Among the things asked for, "Error messages" names a group of them. Below steps or logs, it names more of those. */
function nearRoleUnder(parent: Section | undefined, { near, text }: Label): Role | undefined {
  const above = parent?.role;
  if (above === 'expected') return hasRole(roleByTopic(text), 'steps', 'actual', 'consent', 'aside') ? near : undefined;
  if (isAsked(above)) return undefined;
  return hasRole(above, 'steps', 'never', 'aside', 'plan') && !hasRole(near, 'expected', 'criteria') ? undefined : near;
}

function levelOf({ heading }: Section): number {
  return heading?.level ?? 0;
}

function roleUnder(
  parent: Section | undefined,
  { role, level, rest }: Label,
  next: Line | undefined,
): Role | undefined {
  // A field such as "Priority: High" is no group of criteria, wherever it stands.
  if (!parent || (role === 'aside' && rest !== undefined)) return role;
  if (parent.role === 'rejected') return role === 'criteria' && level > SUMMARY_LEVEL ? role : parent.role;
  // A title such as "Logs" says nothing about the sections below it.
  if (levelOf(parent) === 1 && !isAsked(parent.role)) return role;
  if (role === undefined) return parent.role;
  if (!isCriteria(parent.role) && !(role === 'aside' && isAsked(parent.role) && next?.checkbox)) return role;
  const listsCriteria =
    next?.checkbox || (next?.kind === 'item' && parent.lines.length === 0 && !parent.hasSubsections);
  const isGroup =
    hasRole(role, 'aside', 'consent', 'expected', 'proposal') ||
    (listsCriteria && hasRole(role, 'context', 'goal', 'plan', 'fix')) ||
    // Among criteria, "Attachments" or "Owner" over checkboxes names a feature.
    (next?.checkbox && hasRole(role, 'steps', 'never'));
  return isGroup ? parent.role : role;
}
