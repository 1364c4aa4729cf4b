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
const CLOSING = new RegExp(
  `${KEYWORD}(?:\\[[^\\]\\n]{0,200}\\]\\((?=http)|[<[])?(?:${[
    String.raw`(?<origin>https?://[^/\s]+)(?:/[\w.-]+){0,3}?/(?<linked>${REPOSITORY})/issues/(?<path>\d+)`,
    String.raw`(?:(?<named>${REPOSITORY})?#|GH-)(?<number>\d+)`,
    String.raw`#?(?<key>[a-z][a-z\d]*-[a-z]*\d[\w.]*(?<!\.))`,
  ].join('|')})(?!\\w)`,
  'gi',
);

/** The issues after `Closes`, `Fixes` or `Resolves`. Give it text without code and comments, where hosts ignore them. */
export function closedBy(text: string): Closed[] {
  return Array.from(text.matchAll(CLOSING), ({ groups = {} }) => ({
    repository: groups.linked ?? groups.named,
    id: groups.path ?? groups.number ?? groups.key ?? '',
    origin: groups.origin,
  }));
}
