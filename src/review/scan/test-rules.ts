import type { Language } from './places.js';
import type { Rule } from './rule.js';
import { IN_STRING, type Source } from './source.js';

const RUNNER = String.raw`(?<![\w.$])(?:Deno\.)?(?:it|test|describe|suite|context|specify)(?:\.(?:describe|concurrent|serial|sequential))*`;
/** A title tells a test from `it.skip(3)`, and from Playwright's `test.skip(condition)`. */
const TITLED = String.raw`(?:\.(?:each|for|concurrent)\b|\s*\(\s*(?:${IN_STRING}|$))`;
const option = (name: string): string => String.raw`${RUNNER}\s*\(.*[{,]\s*${name}:\s*(?:true\b|${IN_STRING})`;

/** Marks that switch a test off where it is declared. */
const DECLARED: Partial<Record<Language, RegExp>> = {
  js: new RegExp(
    String.raw`${RUNNER}\.(?:skip|fixme)${TITLED}|(?<![\w.$])x(?:it|test|describe)${TITLED}|${option('skip')}|\.skipIf\(true\)`,
  ),
  python: /(?:@|^pytestmark\s*=\s*\[?|\bmarks\s*=\s*\[?)(?:pytest\.mark\.|mark\.|unittest\.)?skip(?:\b|[Ii]f\(True\b)/,
  rust: /#\[ignore\b/,
  java: /@(?:org\.junit\.[\w.]*)?(?:Disabled|Ignore)\b|@Test\(.*\benabled\s*=\s*false/,
  c: /\[Ignore\b|\[(?:Fact|Theory)\(Skip\b/,
};

/** Calls that skip the test that is running. */
const CALLED: Partial<Record<Language, RegExp>> = {
  js: new RegExp(String.raw`(?<![\w.$])(?:this|t|ctx|context|test)\.skip\((?:true\b|${IN_STRING}*\))`),
  python: /\b(?:pytest\.skip|self\.skipTest)\(|\braise (?:unittest\.)?SkipTest\b/,
  go: /(?:\b(?:t|b|tb)|\.T\(\))\.Skip(?:f|Now)?\(/,
  java: /\bassumeTrue\(false\b|\bassumeFalse\(true\b/,
};

const FOCUSED = new RegExp(
  String.raw`${RUNNER}\.only\b(?:\.\w+)?\s*[(${IN_STRING}]|(?<![\w.$])f(?:it|describe)\s*\(${IN_STRING}+,|${option('only')}`,
);
const NAMED_FUNCTION = /^\s*(?:(?:async|export) )*(?:def|func|function) (?:\([^)]*\) )?(\w+)/;

export const skippedTest: Rule = {
  kind: 'skipped-test',
  priority: 'P0',
  trigger:
    /(?:[.@]|=\s*\[?)(?:[sS]kip|fixme)|\bskip:|\(Skip|SkipTest|\bx(?:it|test|describe)\b|[[@.](?:[iI]gnore|Disabled)\b|@Test\(|\bassume(?:True|False)/,
  places: ['shipped', 'test'],
  message: 'A test is skipped, under no condition.',
  fix: 'Make it pass, or skip it only under the condition that calls for it.',
  subjectAt(source, at) {
    const { language } = source;
    if (!language || !isWhereTestsAre(source, at)) return undefined;
    const declared = DECLARED[language]?.exec(source.code(at));
    const called = source.placeAt(at) === 'test' ? CALLED[language]?.exec(source.code(at)) : undefined;
    const found = declared ?? called;
    if (!found || source.isConditional(at, found.index) || (!declared && isGuarded(source, at))) return undefined;
    return testNamedAt(source, declared ? at : (source.openers(at)[0] ?? at));
  },
};

export const focusedTest: Rule = {
  kind: 'focused-test',
  priority: 'P0',
  trigger: /\.only\b|[{,]\s*only:|\bf(?:it|describe)\s*\(/,
  places: ['shipped', 'test'],
  message: 'A test is focused, so the others do not run.',
  fix: 'Remove the focus.',
  subjectAt(source, at) {
    const found = source.language === 'js' && isWhereTestsAre(source, at) && FOCUSED.exec(source.code(at));
    return found && !source.isConditional(at, found.index) ? testNamedAt(source, at) : undefined;
  },
};

/** These marks mean nothing else, so a test need not be in a file that is named like one. Java's `@Ignore` does. */
function isWhereTestsAre(source: Source, at: number): boolean {
  const place = source.placeAt(at);
  const isUnmistakable = source.language !== 'java' && source.language !== 'c';
  return (
    place === 'test' ||
    (place === 'shipped' &&
      (isUnmistakable || source.lines.slice(0, 100).some((line) => /^import org\.(?:junit|testng)/.test(line))))
  );
}

/** A skip in a helper, or after a return that may come first, is under a condition too. */
function isGuarded(source: Source, at: number): boolean {
  for (const opener of source.openers(at)) {
    const name = NAMED_FUNCTION.exec(source.code(opener))?.[1];
    if (name !== undefined && !/^(?:test|setup)/i.test(name)) return true;
    for (let above = opener + 1; above < at; above++) {
      if (/\b(?:return|continue|break)\b/.test(source.code(above))) return true;
    }
    if (name !== undefined) break;
  }
  return false;
}

/** The head of the test that a line marks: the line itself, or the first below it that is no annotation. */
function testNamedAt({ lines }: Source, at: number): string {
  const head = lines.slice(at, at + 20).find((line) => !/^\s*(?:@|#?\[|$)/.test(line)) ?? '';
  return /(['"`]).*?\1/.exec(head)?.[0] ?? head.replace(/\(.*/, '').trim();
}
