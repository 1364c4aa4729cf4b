import { type ChangedFile, pathsOf } from '../domain/change.js';
import { isDocument } from '../domain/file-kinds.js';
import type { Submission } from '../domain/submission.js';
import type { Exam } from '../exam/read-exam.js';
import { digest } from '../system/hash.js';
import type { Facts } from '../verdict/facts.js';
import type { Inputs } from './inputs.js';

/** Who has accepted decisions, and the digests by which an acceptance lapses. */
export async function acceptanceFacts(
  { acceptances = [], approvals }: Submission,
  { change, policy }: Inputs,
  exam: Exam,
): Promise<Pick<Facts, 'acceptances' | 'contents'>> {
  const isCode = (file: ChangedFile): boolean =>
    pathsOf(file).some((path) => !isDocument(path) && !exam.files.partOf(path));
  const digestOf = (files: readonly ChangedFile[]): string =>
    digest(files.map((file) => [pathsOf(file), file.after?.blob]));
  return {
    acceptances: [...acceptances, ...(policy.accept_on_approval && approvals ? await approvals() : [])],
    contents: { all: digestOf(change.files), code: digestOf(change.files.filter(isCode)) },
  };
}
