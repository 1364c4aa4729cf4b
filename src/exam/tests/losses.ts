import type { Finding } from '../../domain/finding.js';
import { count } from '../../domain/text.js';
import { readVersions } from '../../system/git/trees.js';
import { createFinding } from '../../verdict/finding.js';
import type { ExamEdit, ExamSplit } from '../split.js';
import { countTests, type TestCounts } from './counts.js';

/** A test file that asks less than before. */
export interface TestLoss extends TestCounts {
  edit: ExamEdit;
}

/** The files that lost tests or assertions, provided the change loses some on net. Moving a test loses nothing. */
export async function testLosses(split: ExamSplit): Promise<TestLoss[]> {
  const edits = split.editsTo('test');
  if (!edits.some(({ before }) => before)) return [];
  const countsOf = async (side: 'before' | 'after'): Promise<TestCounts[]> => {
    const versions = edits.map((edit) => edit[side]);
    const texts = await readVersions(split.git, versions);
    return Promise.all(texts.map((text, index) => countTests(versions[index]?.path ?? '', text)));
  };
  const [before, after] = await Promise.all([countsOf('before'), countsOf('after')]);
  const losses = edits.map((edit, index) => {
    const lost = (kind: keyof TestCounts): number => (before[index]?.[kind] ?? 0) - (after[index]?.[kind] ?? 0);
    return { edit, tests: lost('tests'), assertions: lost('assertions') };
  });
  const isLostOnNet = (kind: keyof TestCounts): boolean => losses.reduce((total, loss) => total + loss[kind], 0) > 0;
  const kinds = (['tests', 'assertions'] as const).filter(isLostOnNet);
  return losses.filter((loss) => kinds.some((kind) => loss[kind] > 0));
}

export function lossFinding({ edit: { before, after }, tests, assertions }: TestLoss): Finding {
  const lost = [tests > 0 && count(tests, 'test'), assertions > 0 && count(assertions, 'assertion')]
    .filter(Boolean)
    .join(' and ');
  return createFinding(
    {
      priority: 'P1',
      rule: 'exam/test-weakened',
      path: (after ?? before)?.path,
      message: after ? `This file lost ${lost}.` : `This file was deleted, with ${lost}.`,
      fix: 'Keep them, unless what they tested is gone.',
    },
    [before?.blob, after?.blob],
  );
}
