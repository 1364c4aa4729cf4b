/** An issue that a text says it closes. */
export interface Closed {
  /** `owner/name`, where the reference names one. */
  repository?: string;
  /** A number, or a ticket's key such as `TASK-41`. */
  id: string;
  /** The server of a reference that is a URL. */
  origin?: string;
}

const KEYWORD = String.raw`(?<![\w-])(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[*_]{0,2}:?[*_]{0,2}[ \t]+`;
const REPOSITORY = String.raw`[\w.-]{1,100}/[\w.-]{1,100}`;
const REFERENCE = `(?:\\[[^\\]\\n]{0,200}\\]\\((?=http)|[<[])?(?:${[
  String.raw`(?<origin>https?://[^/\s]+)(?:/[\w.-]+){0,3}?/(?<linked>${REPOSITORY})/issues/(?<path>\d+)`,
  String.raw`(?:(?<named>${REPOSITORY})?#|GH-)(?<number>\d+)`,
  String.raw`#?(?<key>[a-z][a-z\d]*-[a-z]*\d[\w.]*(?<!\.))`,
].join('|')})(?!\\w)`;
const CLOSING = new RegExp(`${KEYWORD}${REFERENCE}`, 'gi');
/** The next of a list: after a remark in brackets or none, and then a comma, "and" or a space. */
const NEXT = String.raw`[>\])*_]{0,3}(?: \([^()\n]{0,100}\))?(?:[ \t]{0,4}[,;&/+])?(?:[ \t]{1,4}and)?[ \t]{0,4}(?:(?<=[,&]|and)\r?\n[ \t]{0,8})?[*_]{0,2}`;

/** The issues after `Closes`, `Fixes` or `Resolves`. Give it text without code and comments, where hosts ignore them. */
export function closedBy(text: string): Closed[] {
  return Array.from(text.matchAll(CLOSING), closedOf);
}

/** The further issues of a list such as `Closes #7, #8 and #9`. Hosts close only the first. */
export function listedAfterClosed(text: string): Closed[] {
  const next = new RegExp(`${NEXT}${REFERENCE}`, 'iy');
  return Array.from(text.matchAll(CLOSING)).flatMap((first) => {
    const listed: Closed[] = [];
    next.lastIndex = first.index + first[0].length;
    for (let match = next.exec(text); match; match = next.exec(text)) listed.push(closedOf(match));
    // In "Fixes #7, utf-8 names" the second is a word, so a key counts only after another of its project.
    return listed.filter(({ id }) => prefixOf(id) === '' || prefixOf(id) === prefixOf(closedOf(first).id));
  });
}

/** The note for issues that such a list names and that were not judged, if there are any. */
export function notJudgedNotes(labels: readonly string[]): string[] {
  const distinct = [...new Set(labels)];
  if (distinct.length === 0) return [];
  return [
    `Not judged: ${distinct.join(', ')}. A closing keyword links only the first issue after it, so give each its own, as in "Closes ${distinct[0]}".`,
  ];
}

function closedOf({ groups = {} }: RegExpExecArray): Closed {
  return {
    repository: groups.linked ?? groups.named,
    id: groups.path ?? groups.number ?? groups.key ?? '',
    origin: groups.origin,
  };
}

function prefixOf(id: string): string {
  return id.slice(0, id.indexOf('-') + 1).toLowerCase();
}
