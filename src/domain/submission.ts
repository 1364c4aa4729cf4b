import type { Change } from './change.js';
import type { Acceptance } from './decision.js';
import type { Finding, Waiver } from './finding.js';
import type { LinkedIssues } from './requirement.js';
import type { Attestation } from './verdict.js';

/** What a host knows about a change, beside its files. */
export interface Submission {
  /** Reads the issues. Missing for a commit that is no pull request: only the scenario and verify gates judge that. */
  issues?: (change: Change) => Promise<LinkedIssues>;
  /** How an author links an issue on this host. */
  howToLink?: string;
  /** The pull request's text, which may hold claims. */
  description?: string;
  author?: string;
  labels?: string[];
  /** `owner/name`, which claims may put before an issue's number. */
  repository?: string;
  waivers: Waiver[];
  /** What models found in earlier runs of this same commit. */
  earlierFindings?: Finding[];
  attestations: Attestation[];
  acceptances?: Acceptance[];
  /** Reads the maintainers' approvals of the head commit. */
  approvals?: () => Promise<Acceptance[]>;
  /** The command that judges it again, where there is one. */
  rerun?: string;
  /** What to add to the remedy where the agent or a reviewer could not be asked. */
  whenBlocked?: string;
  notes?: string[];
}
