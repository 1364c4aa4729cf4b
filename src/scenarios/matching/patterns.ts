import type { RE2JS } from 're2js';
import { messageOf } from '../../domain/problem.js';

let engine: typeof RE2JS | undefined;
const compiled = new Map<string, RE2JS>();

/** Loads the pattern engine, which is large and which most suites never need. */
export async function loadPatternEngine(): Promise<void> {
  engine ??= (await import('re2js')).RE2JS;
}

/** Compiles with RE2, whose time is linear in the text, so that no reply can hang a run. */
export function compilePattern(pattern: string, ignoreCase = false): RE2JS {
  if (!engine) throw new Error('A pattern was used before its check was prepared');
  const source = ignoreCase ? `(?i)${pattern}` : pattern;
  const known = compiled.get(source) ?? engine.compile(engine.translateRegExp(source));
  compiled.set(source, known);
  return known;
}

/** Why a pattern cannot be used, if it cannot. */
export async function patternFault(pattern: string): Promise<{ message: string; fix: string } | undefined> {
  await loadPatternEngine();
  try {
    compilePattern(pattern);
    return undefined;
  } catch (error) {
    const fix = 'Patterns use RE2 syntax, which has no lookahead, lookbehind or backreferences.';
    return { message: `The pattern ${JSON.stringify(pattern)} is invalid: ${messageOf(error)}`, fix };
  }
}
