import type { Source } from './source.js';

/** A credential on a line. */
export interface SecretMatch {
  at: number;
  value: string;
  /** The further lines of a key. */
  rest?: string[];
  /** Whose it is, such as `github`. */
  name: string;
  /** Only its surroundings suggest that it is one, or tests commonly make their own. */
  isWeak: boolean;
}

/** Tokens that secretlint's preset leaves out. */
const MORE_TOKENS: [name: string, pattern: RegExp][] = [
  ['aws', /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g],
  ['stripe', /\b[rs]k_live_[A-Za-z0-9]{20,200}/g],
  ['google', /\bAIza[\w-]{35}(?![\w-])/g],
  ['gitlab', /\bglpat-[\w-]{20,200}/g],
  ['huggingface', /\bhf_[A-Za-z]{34}\b/g],
  ['openai or anthropic', /(?<![\w-])sk-(?=[\w-]{0,200}\d)(?:(?:proj|ant|svcacct)-[\w-]{32,200}|[A-Za-z0-9]{40,200})/g],
];
const ASSIGNED =
  /(?:secret|token|passw(?:or)?d|api_?key|access_?key|private_?key|secret_?key)["']?\s*(?::\s*&?\w+\s*)?(?::=|[:=])\s*["']([\w+/=.~!@#%^&*-]{16,200})["']/gi;
const KEY_HEAD = /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----/;
const MAX_KEY_LINES = 200;
/** Its body may start with a run of one letter, so it is never taken for made up. */
const PRIVATE_KEY = 'private key';
const WEAK_RULES = new Set(['basicauth', 'database-connection-string']);
const MADE_UP =
  /example|sample|dummy|fake|placeholder|redacted|your|xxxx|\*{3}|(.)\1{7}|[${<]|:(?:pass(?:word)?|pwd|secret|postgres|root|test)@/i;
/** A line without any of these holds no credential that the rules know. */
const TRIGGER = /[\w+/-]{20}|:\/\/[^\s/]{1,200}@|PRIVATE KEY|secret|token|passw|key/i;

/** The credentials on these lines of a file. */
export async function secretsOn(source: Source, lines: readonly number[]): Promise<SecretMatch[]> {
  const suspects = lines.filter((at) => TRIGGER.test(source.lines[at] ?? ''));
  if (suspects.length === 0) return [];
  const found = [...(await bySecretlint(source, suspects)), ...suspects.flatMap((at) => byOwnPatterns(source, at))];
  return found
    .filter(({ value, name }) => name === PRIVATE_KEY || !MADE_UP.test(value))
    .sort((a, b) => Number(a.isWeak) - Number(b.isWeak));
}

async function bySecretlint(source: Source, lines: readonly number[]): Promise<SecretMatch[]> {
  const { lint } = await import('./secretlint.js');
  const content = lines.map((at) => source.lines[at]).join('\n');
  return (await lint(content)).map(({ ruleId, range, loc }) => {
    const name = ruleId.replace(/.*secretlint-rule-/, '');
    return { at: lines[loc.start.line - 1] ?? 0, value: content.slice(...range), name, isWeak: WEAK_RULES.has(name) };
  });
}

function byOwnPatterns({ lines }: Source, at: number): SecretMatch[] {
  const line = lines[at] ?? '';
  const tokens = MORE_TOKENS.flatMap(([name, pattern]) =>
    [...line.matchAll(pattern)].map(([value]) => ({ at, value, name, isWeak: false })),
  );
  const assigned = [...line.matchAll(ASSIGNED)].flatMap(([, value = '']) =>
    looksRandom(value) ? { at, value, name: 'assigned', isWeak: true } : [],
  );
  // Code that reads keys has the head too, but not the body after it.
  const body = KEY_HEAD.test(line) ? /[A-Za-z0-9+/]{60,}/.exec(lines.slice(at, at + 5).join('\n'))?.[0] : undefined;
  const key = body ? [{ at, value: body, rest: keyLines(lines, at), name: PRIVATE_KEY, isWeak: true }] : [];
  return [...tokens, ...assigned, ...key];
}

/** Each run of base64 up to a key's end, also where one string holds the key with `\n` between them. */
function keyLines(lines: readonly string[], at: number): string[] {
  const [, after = ''] = lines
    .slice(at, at + MAX_KEY_LINES)
    .join('\n')
    .split(KEY_HEAD, 2);
  const [body = ''] = after.split('-----END', 1);
  return body.replace(/\\[rn]/g, '\n').match(/[A-Za-z0-9+/]{16,}=*/g) ?? [];
}

/** Names and words change between letters, digits and cases far less often than random text does. */
function looksRandom(value: string): boolean {
  // So short a hexadecimal number is an id or a hash, and no key.
  if (/^[\da-f]{0,23}$/i.test(value)) return false;
  const runs = value.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  return /\d/.test(value) && /[a-z]/i.test(value) && runs.length >= value.length * 0.35;
}
