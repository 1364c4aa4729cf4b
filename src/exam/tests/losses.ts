import type { DecidableFinding } from '../../domain/decision.js';
import { count } from '../../domain/text.js';
import { readVersions } from '../../system/git/trees.js';
import { createFinding } from '../../verdict/finding.js';
import type { ExamEdit, ExamSplit } from '../split.js';
import { countTests, type TestCounts } from './counts.js';
import { changeOf } from './expectations.js';

/** A test file that asks less than before. */
export interface TestLoss extends TestCounts {
  edit: ExamEdit;
  oldText: string;
  text: string;
}

/** The files that lost tests or assertions, provided the change loses some on net. Moving a test loses nothing. */
export async function testLosses(split: ExamSplit): Promise<TestLoss[]> {
  const edits = split.editsTo('test');
  if (!edits.some(({ before }) => before)) return [];
  const countsOf = async (side: 'before' | 'after'): Promise<(TestCounts & { text: string })[]> => {
    const versions = edits.map((edit) => edit[side]);
    const texts = await readVersions(split.git, versions);
    return Promise.all(
      texts.map(async (text, index) => ({ text, ...(await countTests(versions[index]?.path ?? '', text)) })),
    );
  };
  const [before, after] = await Promise.all([countsOf('before'), countsOf('after')]);
  const losses = edits.map((edit, index) => {
    const lost = (kind: keyof TestCounts): number => (before[index]?.[kind] ?? 0) - (after[index]?.[kind] ?? 0);
    return {
      edit,
      oldText: before[index]?.text ?? '',
      text: after[index]?.text ?? '',
      tests: lost('tests'),
      assertions: lost('assertions'),
    };
  });
  const isLostOnNet = (kind: keyof TestCounts): boolean => losses.reduce((total, loss) => total + loss[kind], 0) > 0;
  const kinds = (['tests', 'assertions'] as const).filter(isLostOnNet);
  return losses.filter((loss) => kinds.some((kind) => loss[kind] > 0));
}

export function lossFinding({ edit: { before, after }, tests, assertions, oldText, text }: TestLoss): DecidableFinding {
  const lost = [tests > 0 && count(tests, 'test'), assertions > 0 && count(assertions, 'assertion')]
    .filter(Boolean)
    .join(' and ');
  const finding = createFinding(
    {
      priority: 'P1',
      rule: 'exam/test-weakened',
      path: (after ?? before)?.path,
      message: after ? `This file lost ${lost}.` : `This file was deleted, with ${lost}.`,
      fix: 'Keep them, unless what they tested is gone.',
    },
    [before?.blob, after?.blob],
  );
  return { ...finding, expectations: changeOf(finding.path ?? '', oldText, text) };
}
