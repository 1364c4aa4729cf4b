import type { Finding } from './finding.js';
import { excerpt } from './text.js';
import {
  EVIDENCE_KINDS,
  type Evidence,
  type EvidenceKind,
  type Gap,
  type Gate,
  type JudgedRequirement,
  type Verdict,
} from './verdict.js';

// What every report says about proof. The HTML page uses it too, so it needs nothing of Node.

/** A maintainer attests where the other evidence was not enough, so short of what a run or the diff shows, that is what it rests on. */
const DECIDING_ORDER: readonly EvidenceKind[] = [
  'proven',
  'kept',
  'added',
  'changed',
  'verified',
  'attested',
  'tested',
  'reviewed',
  'unchanged',
];

/** Why a check counts, or why it does not. */
export function reasonOf({ detail = '', probed, inferred }: Evidence | Gap, limit = 1000): string {
  return [excerpt(detail, limit), probed === false && 'not probed', inferred && 'inferred from its name']
    .filter(Boolean)
    .join('; ');
}

/** A requirement's status for a reader. One whose check fails is stored as `missing`. */
export function statusWord({ status, gaps }: JudgedRequirement): string {
  return gaps.some(({ kind }) => kind === 'failing') ? 'failing' : status;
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
  return EVIDENCE_KINDS.flatMap((kind) => {
    const some = covered.filter((requirement) => decidingKind(requirement) === kind);
    const unprobed = some.filter((one) => isUnprobed(one, kind)).length;
    return some.length === 0 ? [] : `${some.length} ${kind}${unprobed > 0 ? ` (${unprobed} not probed)` : ''}`;
  }).join(', ');
}

function decidingKind({ evidence, manual }: JudgedRequirement): EvidenceKind | undefined {
  return manual ? 'attested' : DECIDING_ORDER.find((kind) => evidence.some((one) => one.kind === kind));
}

function isUnprobed({ evidence }: JudgedRequirement, deciding: EvidenceKind): boolean {
  return evidence.every(({ kind, probed }) => kind !== deciding || probed === false);
}

/** A finding's message, and apart from it the lines of a planted fault. */
export function messageParts({ rule, message }: Pick<Finding, 'rule' | 'message'>): { words: string; diff: string[] } {
  const [words = '', ...diff] = message.split('\n');
  return rule === 'proof/untested-change' ? { words, diff } : { words: message, diff: [] };
}
