import type { Decision } from './decision.js';
import type { FilteredFinding, Finding, Priority, Waiver } from './finding.js';
import type { Tally } from './pass-rates.js';
import type { Problem } from './problem.js';
import type { Handoff } from './repair.js';
import type { Requirement, UnreadText } from './requirement.js';
import type { ReviewRecord } from './review.js';
export type Outcome = 'PASS' | 'FAIL' | 'BLOCKED';
export type GateName = 'repair' | 'confirm' | 'verify' | 'coverage' | 'review' | 'findings';
export interface Gate {
    name: GateName;
    status: 'pass' | 'fail' | 'blocked' | 'skipped' | 'off';
    summary: string;
}
export declare const EVIDENCE_KINDS: readonly ['proven', 'kept', 'added', 'changed', 'verified', 'tested', 'unchanged', 'reviewed', 'attested'];
export type EvidenceKind = (typeof EVIDENCE_KINDS)[number];
/** The check, or the person, that stands behind a requirement. */
export interface Reference {
    /** A scenario's id, a test's name or a person's login. */
    ref: string;
    /** Where the check is written, relative to the repository's root. */
    path?: string;
    line?: number;
    url?: string;
    /** What the check asks, or why it does not count. */
    detail?: string;
    /** Whether a probe tried the check. Only a check that needs one has it. */
    probed?: boolean;
    /** Nobody wrote a claim: the check's name says which requirement it is for. */
    inferred?: boolean;
}
export interface Evidence extends Reference {
    kind: EvidenceKind;
}
export declare const GAP_KINDS: readonly ['failing', 'skipped', 'unproven', 'unjudged', 'weak'];
/** A claim that gave no evidence. */
export interface Gap extends Reference {
    /**
     * `failing`: the check fails on the head. `skipped`: it was left out, or does not exist.
     * `unproven`: it passes, but the base gave no answer. `unjudged`: the head gave no answer.
     * `weak`: it fails on the base, and yet does not notice when the behaviour is taken away.
     */
    kind: (typeof GAP_KINDS)[number];
    /** For a weak check, what to assert. */
    fix?: string;
}
/** A requirement with all that was found for it. */
export interface ClaimedRequirement extends Requirement {
    evidence: Evidence[];
    gaps: Gap[];
    /** The lines that would claim it, from a scenario and from a test, as far as the project has each. */
    claim_with: {
        scenario?: string;
        test?: string;
    };
    /** Whole `Covers:` lines for the checks that seem to be about it, the best match first. */
    suggested_claims?: string[];
}
export interface JudgedRequirement extends ClaimedRequirement {
    status: 'covered' | 'partial' | 'missing' | 'manual';
}
/** A maintainer's word that a requirement is met at one commit. */
export interface Attestation {
    /** The requirement's id. */
    id: string;
    by: string;
    reason: string;
    url?: string;
}
/** A linked issue, as reports name it. */
export interface IssueReference {
    id: string;
    title: string;
    url?: string;
    /** Relative to the repository's root. */
    path?: string;
}
export declare const RATE_OUTCOMES: readonly ['passed', 'noise', 'regression', 'already_failing', 'new', 'failed'];
/** How often a scenario passed on each side. `failed`: the base could not say whose failure it is. */
export interface PassRates {
    scenario_id: string;
    outcome: (typeof RATE_OUTCOMES)[number];
    head: Tally;
    base?: Tally;
}
/** How the scenarios were run, and so what their results can show. */
export interface Sampling {
    /** What this run could and could not have detected, in words. */
    summary: string;
    /** For a scenario that now passes at this rate, the chance that the run notices. */
    detection: {
        pass_rate: number;
        chance: number;
    }[];
    /** The scenarios that failed in any run, or also ran on the base. */
    scenarios: PassRates[];
    /** There was no key, so the models' answers came from the change's own recordings. */
    recorded?: boolean;
}
/** Messages sent to the agent, and their tokens where it reports them. */
export interface Cost {
    calls: number;
    tokens?: number;
}
/** What the whole run spent on the agent. */
export interface Spending extends Cost {
    /** Further calls, which recordings answered for free. */
    recorded_calls?: number;
    /** The mean cost of one run of the scenarios that ran on both sides. */
    compared?: {
        scenarios: number;
        head: Cost;
        base: Cost;
    };
}
/** The content of `verdict.json`. */
export interface Verdict {
    schema_version: 'greenproof.verdict.v1';
    verdict: Outcome;
    /** The commits that were compared; empty where the run did not get that far. */
    base: string;
    head: string;
    /** The working tree differed from `head`. */
    uncommitted: boolean;
    /** With `gate.mode: advise`, the verdict is only reported, and the job passes. */
    mode?: 'advise';
    next_action: string;
    gates: Gate[];
    issues: IssueReference[];
    coverage: {
        covered: number;
        total: number;
        percent: number;
        requirements: JudgedRequirement[];
    };
    /** What the issues say beside their requirements. */
    unread: UnreadText[];
    /** The lowest priority that blocks. */
    block_on: Priority;
    findings: Finding[];
    /** What only a person can settle, apart from what is broken. */
    decisions: Decision[];
    /** For `/greenproof accept`. Missing where no decision is open. */
    accept_code?: string;
    filtered_findings: FilteredFinding[];
    /** Missing where no model reviewed. */
    review?: ReviewRecord;
    /** Missing where no scenario was judged. */
    sampling?: Sampling;
    /** Missing where the agent was not called. */
    usage?: Spending;
    /** Only a FAIL has one. */
    handoff?: Handoff;
    /** The waivers that took effect. */
    waivers: Waiver[];
    /** What kept a gate from judging. */
    problems: Problem[];
    /** What a reader should know, though it blocks nothing. */
    notes: string[];
}
/** Whether a check passes only with the change. */
export interface Proof {
    kind: 'proven' | 'tested' | 'unchanged' | 'unproven';
    detail: string;
}
