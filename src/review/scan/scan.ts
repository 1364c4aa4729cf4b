import type { Finding } from '../../domain/finding.js';
import { changedLines, type FileDiff } from '../../system/git/diff.js';
import type { Secrets } from '../../system/secrets.js';
import { createFinding } from '../../verdict/finding.js';
import { localUrl } from './local-url.js';
import { placeOf } from './places.js';
import type { Rule } from './rule.js';
import { secretsOn } from './secrets.js';
import { Source } from './source.js';
import { focusedTest, skippedTest } from './test-rules.js';
import { conflictMarker, mockData, placeholder, todo } from './text-rules.js';

const RULES = [conflictMarker, skippedTest, focusedTest, localUrl, todo, mockData, placeholder];
/** Nobody wrote a longer line by hand. It is searched for secrets only. */
const LONGEST_LINE = 1000;

interface Hit {
  rule: Pick<Rule, 'kind' | 'priority' | 'message' | 'fix'>;
  subject: string;
  source: Source;
  at: number;
}

/**
 * The leftovers that a diff adds. The removed lines are scanned too, and each leftover there excuses one that
 * came back elsewhere. Credentials that it finds are added to `secrets`, so that no report or prompt shows them.
 */
export async function scanDiff(diff: readonly FileDiff[], secrets: Secrets): Promise<Finding[]> {
  const keyOf = ({ rule, subject }: Hit): string => `${rule.kind} ${subject}`;
  const gone = new Map<string, number>();
  for (const hit of await hitsOn(diff, 'before', secrets)) gone.set(keyOf(hit), (gone.get(keyOf(hit)) ?? 0) + 1);
  const fresh = (await hitsOn(diff, 'after', secrets)).filter((hit) => {
    const excuses = gone.get(keyOf(hit)) ?? 0;
    gone.set(keyOf(hit), excuses - 1);
    return excuses <= 0;
  });
  const seen = new Map<string, number>();
  return fresh.map(({ rule: { kind, ...rule }, subject, source: { path, lines }, at }) => {
    const line = (lines[at] ?? '').trim();
    // The waiver of one line must not cover its copies.
    const key = JSON.stringify([kind, path, line, subject]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    const { priority, message, fix } = rule;
    const quote = kind === 'secret' ? undefined : secrets.redact(line);
    return createFinding(
      { priority, rule: `residual/${kind}`, path, line: at + 1, message, fix, quote, gate: 'review' },
      [key, seen.get(key)],
    );
  });
}

async function hitsOn(diff: readonly FileDiff[], side: 'before' | 'after', secrets: Secrets): Promise<Hit[]> {
  const hits: Hit[][] = [];
  for (const file of diff) {
    const text = file[side];
    const lines = hasChangedPlace(file)
      ? [...(text?.lines.keys() ?? [])]
      : changedLines(file, side).map((line) => line - 1);
    if (!text || lines.length === 0) continue;
    const source = new Source(text);
    hits.push(
      lines.flatMap((at) => ruleHits(source, at)),
      await secretHits(source, lines, secrets),
    );
  }
  return hits.flat();
}

/** What was harmless in a test is not in shipped code, so all of such a file is looked at again. */
function hasChangedPlace({ before, after }: FileDiff): boolean {
  return (
    before !== undefined &&
    after !== undefined &&
    placeOf(before.path, before.lines) !== placeOf(after.path, after.lines)
  );
}

function ruleHits(source: Source, at: number): Hit[] {
  const line = source.lines[at] ?? '';
  if (line.length > LONGEST_LINE) return [];
  return RULES.filter(({ trigger }) => trigger.test(line)).flatMap((rule) => {
    const subject = rule.subjectAt(source, at);
    return subject === undefined ? [] : { rule, subject, source, at };
  });
}

async function secretHits(source: Source, lines: readonly number[], secrets: Secrets): Promise<Hit[]> {
  const byLine = new Map<number, Hit>();
  for (const { at, value, name, isWeak } of await secretsOn(source, lines)) {
    if (isWeak && source.placeAt(at) !== 'shipped') continue;
    secrets.add(value);
    const message = `This line holds what looks like a credential (${name}).`;
    const rule = {
      kind: 'secret',
      priority: 'P0',
      message,
      fix: 'Revoke it, and read the new one from the environment.',
    } as const;
    if (!byLine.has(at)) byLine.set(at, { rule, subject: value, source, at });
  }
  return [...byLine.values()];
}
