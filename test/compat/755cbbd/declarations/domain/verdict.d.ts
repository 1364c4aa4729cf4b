import type { FilteredFinding, Finding, Priority, Waiver } from './finding.js';
import type { Problem } from './problem.js';
import type { Handoff } from './repair.js';
import type { Requirement } from './requirement.js';
import type { ReviewRecord } from './review.js';
export type Outcome = 'PASS' | 'FAIL' | 'BLOCKED';
export type GateName = 'repair' | 'confirm' | 'verify' | 'coverage' | 'review' | 'findings';
export interface Gate {
    name: GateName;
    status: 'pass' | 'fail' | 'blocked' | 'skipped' | 'off';
    summary: string;
}
export type EvidenceKind = 'proven' | 'tested' | 'unchanged' | 'reviewed' | 'attested';
export interface Reference {
    ref: string;
    path?: string;
    line?: number;
    url?: string;
    detail?: string;
}
export interface Evidence extends Reference {
    kind: EvidenceKind;
}
export interface Gap extends Reference {
    kind: 'failing' | 'skipped' | 'unproven' | 'unjudged';
}
export interface ClaimedRequirement extends Requirement {
    evidence: Evidence[];
    gaps: Gap[];
    claim_with: {
        scenario?: string;
        test?: string;
    };
}
export interface JudgedRequirement extends ClaimedRequirement {
    status: 'covered' | 'partial' | 'missing' | 'manual';
}
export interface Attestation {
    id: string;
    by: string;
    reason: string;
    url?: string;
}
export interface IssueReference {
    id: string;
    title: string;
    url?: string;
    path?: string;
}
export interface Verdict {
    schema_version: 'greenproof.verdict.v1';
    verdict: Outcome;
    base: string;
    head: string;
    uncommitted: boolean;
    next_action: string;
    gates: Gate[];
    issues: IssueReference[];
    coverage: {
        covered: number;
        total: number;
        percent: number;
        requirements: JudgedRequirement[];
    };
    block_on: Priority;
    findings: Finding[];
    filtered_findings: FilteredFinding[];
    review?: ReviewRecord;
    handoff?: Handoff;
    waivers: Waiver[];
    problems: Problem[];
    notes: string[];
}
