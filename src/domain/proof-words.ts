import type { Finding } from './finding.js';
import { excerpt } from './text.js';
import type { Evidence, EvidenceKind, Gap, Gate, JudgedRequirement, Verdict } from './verdict.js';

// What every report says about proof. The HTML page uses it too, so it needs nothing of Node.

const SHOWN_ORDER: readonly EvidenceKind[] = ['proven', 'tested', 'unchanged', 'reviewed', 'attested'];
/** A maintainer attests where the other evidence was not enough, so short of proof that is what it rests on. */
const DECIDING_ORDER: readonly EvidenceKind[] = ['proven', 'attested', 'tested', 'reviewed', 'unchanged'];

/** Why a check counts, or why it does not. */
export function reasonOf({ detail = '', probed }: Evidence | Gap, limit = 1000): string {
  return [excerpt(detail, limit), probed === false && 'not probed'].filter(Boolean).join('; ');
}

/** What a weak check has to assert. */
export function fixOf(reference: Evidence | Gap): string | undefined {
  return 'fix' in reference ? reference.fix : undefined;
}

/** A gate's summary. That of coverage also says what the covered requirements rest on. */
export function gateSummary({ name, summary }: Gate, { requirements }: Verdict['coverage']): string {
  const kinds = name === 'coverage' ? coveredByKind(requirements) : '';
  return kinds === '' ? summary : `${summary.replace(/ \(100%\)$/, '')}: ${kinds}`;
}

/** `3 proven, 1 reviewed, 1 attested`. Each covered requirement is counted once. */
export function coveredByKind(requirements: readonly JudgedRequirement[]): string {
  const covered = requirements.filter(({ status }) => status === 'covered');
  return SHOWN_ORDER.flatMap((kind) => {
    const some = covered.filter((requirement) => decidingKind(requirement) === kind);
    const unprobed = kind === 'proven' ? some.filter(isUnprobed).length : 0;
    return some.length === 0 ? [] : `${some.length} ${kind}${unprobed > 0 ? ` (${unprobed} not probed)` : ''}`;
  }).join(', ');
}

function decidingKind({ evidence, manual }: JudgedRequirement): EvidenceKind | undefined {
  return manual ? 'attested' : DECIDING_ORDER.find((kind) => evidence.some((one) => one.kind === kind));
}

function isUnprobed({ evidence }: JudgedRequirement): boolean {
  return evidence.every(({ kind, probed }) => kind !== 'proven' || probed === false);
}

/** A finding's message, and apart from it the lines of a planted fault. */
export function messageParts({ rule, message }: Pick<Finding, 'rule' | 'message'>): { words: string; diff: string[] } {
  const [words = '', ...diff] = message.split('\n');
  return rule === 'proof/untested-change' ? { words, diff } : { words: message, diff: [] };
}
