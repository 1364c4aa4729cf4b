import { jsonIn } from '../../domain/json.js';
import { BlockedError, problemsOf } from '../../domain/problem.js';
import { parseJson } from '../../system/documents/json.js';

/** One JSON value of a file, and the line where it starts. */
export interface JsonRecord {
  value: unknown;
  line: number;
}

/** Reads a file that is one JSON document, or JSON Lines. What it holds decides, since loggers name both `.json`. */
export function readRecords(file: string, text: string): JsonRecord[] {
  const isBlankOrComment = (source: string): boolean => /^\s*(?:$|\/\/|#)/.test(source);
  const lines = text
    .split('\n')
    .flatMap((source, index) => (isBlankOrComment(source) ? [] : [{ source, line: index + 1 }]));
  const [first, second] = lines;
  const isJsonLines = first !== undefined && second !== undefined && jsonIn(first.source) !== undefined;
  const sources = isJsonLines ? lines : [{ source: text, line: 1 }];
  return sources.map(({ source, line }) => ({ value: parse(file, source, line), line }));
}

function parse(file: string, source: string, firstLine: number): unknown {
  try {
    const { value, problems } = parseJson(file, source, () => false);
    if (problems.length > 0) throw new BlockedError(problems);
    return value;
  } catch (cause) {
    const placed = problemsOf(cause).map((problem) => ({ ...problem, line: (problem.line ?? 1) + firstLine - 1 }));
    throw new BlockedError(placed, { cause });
  }
}
