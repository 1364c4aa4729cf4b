/** One line of an issue as a reader sees it, without its markup. */
export interface Line {
  /** `enter` and `leave` bracket a part whose headings end with it, such as `<details>`. */
  kind: 'heading' | 'text' | 'item' | 'code' | 'table' | 'enter' | 'leave';
  text: string;
  /** Its line in the text, from 1. */
  line: number;
  /** How many lists it is in. */
  depth: number;
  /** A heading's level. */
  level?: number;
  /** The bold words that it starts with. */
  bold?: string;
  checkbox?: boolean;
  /** Its box is ticked. */
  ticked?: boolean;
  /** It is an item of a numbered list. */
  numbered?: boolean;
  /** No blank line parts it from the line above. */
  continues?: boolean;
  /** Markdown puts it in the list item above, though its author did not indent it. */
  outdented?: boolean;
  /** It is a line of Gherkin in a fence. */
  fenced?: boolean;
  /** It is a table's row. */
  row?: boolean;
  /** The row's cell in a column such as "Expected result". */
  expected?: string;
  /** A table's content. */
  rows?: Cell[][];
}

export interface Cell {
  header: boolean;
  lines: Line[];
}

/** Below Markdown's six levels of heading come the things that people use as headings. */
export const SUMMARY_LEVEL = 7;
export const BOLD_LEVEL = 8;
export const PLAIN_LEVEL = 9;

const TYPED_BULLET = /^(?:[•・●○◦▪■‣·–—①-⑳] ?|[-*+] |-(?=\[|\p{L}{2})|[(（]?\d{1,3}(?:[)）、．]|\.(?!\d)) ?|[a-z]\) )/u;
const CHECKBOX = /^(?:\[ ?[xX✓✔~-]? ?\](?: |$|(?=\p{L}))|[☐☑☒✅✔✓⬜□]\ufe0f? ?)/u;

/** Tidies a line's text, and recognises the bullets, boxes and bold that Markdown does not. */
export function tidyLine(raw: Line): Line {
  const tidy = { ...raw, text: oneLine(raw.text), bold: oneLine(raw.bold ?? '') };
  if (tidy.kind === 'heading') return tidy;
  const line = withUnparsedBold(tidy);
  const hashes = /^(#{2,6})(?=\p{L})/u.exec(line.text)?.[1]?.length;
  if (hashes && line.depth === 0) return { ...line, kind: 'heading', level: hashes, text: line.text.slice(hashes) };
  return line.kind === 'text' && line.bold === line.text ? line : withoutBullet(line);
}

/** Markdown leaves bold unparsed when a CJK letter follows its closing punctuation. */
function withUnparsedBold(line: Line): Line {
  const [marked = '', words] = /^\*\*([^*]{1,80})\*\*/.exec(line.text) ?? [];
  return words ? { ...line, bold: words.trim(), text: oneLine(words + line.text.slice(marked.length)) } : line;
}

function withoutBullet(line: Line): Line {
  const unbulleted = line.kind === 'text' ? line.text.replace(TYPED_BULLET, '') : line.text;
  const text = unbulleted.replace(CHECKBOX, '');
  if (text === line.text) return line;
  return withUnparsedBold({
    ...line,
    kind: 'item',
    depth: Math.max(line.depth, 1),
    text,
    checkbox: text !== unbulleted,
    ticked: text !== unbulleted && !/^(?:\[ *\]|[☐⬜□])/u.test(unbulleted),
    numbered: line.numbered || (unbulleted !== line.text && /^[(（]?\d/.test(line.text)),
  });
}

export function oneLine(text: string): string {
  return text
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}
