import type { Problem } from './problem.js';
/** An issue that the change says it resolves. */
export interface Issue {
    /** What claims call it: `45`, `TASK-41`, or `owner/repo#45` in another repository. */
    id: string;
    title: string;
    /** Its Markdown text. An issue file's front matter is still in it, so that lines match the file. */
    body: string;
    /** Where a host shows it. */
    url?: string;
    /** The file it was read from. */
    path?: string;
    /** Earlier texts whose requirements still count, because the change's author removed them. */
    earlier_bodies?: string[];
    /** Its whole text before and after each edit by the change's author, the oldest first. */
    author_edits?: IssueEdit[];
    /** Its sub-issues are linked too, so its title alone asks for nothing. */
    is_parent?: boolean;
}
export interface IssueEdit {
    before: string;
    after: string;
}
/** The issues of a change, as far as they could be read. */
export interface LinkedIssues {
    issues: Issue[];
    /** One for each linked issue that could not be read. */
    problems: Problem[];
    /** One for each issue that only a commit message names, and that is nowhere to be found. */
    missing?: Problem[];
    notes: string[];
}
/** Where in an issue a requirement was found. */
export interface RequirementSource {
    /** What kind of text it came from, from the most to the least explicit. */
    kind: 'criteria' | 'scenario' | 'list' | 'expected' | 'prose' | 'title';
    /** The heading or label above it. */
    heading?: string;
    /** Its line in the issue's text, from 1. */
    line?: number;
    /** It stands only in an earlier text of the issue. */
    removed?: boolean;
}
export declare const REQUIREMENT_KINDS: readonly ['behaviour', 'keep', 'tests', 'edit', 'process', 'manual'];
/** What sort of thing a requirement asks for. In doubt it is `behaviour`, the hardest to cover. */
export type RequirementKind = (typeof REQUIREMENT_KINDS)[number];
/** Whether a check is what covers it, as opposed to the diff, a command or a person. */
export declare function needsCheck(kind: RequirementKind): boolean;
/** One thing that an issue asks for. */
export interface Requirement {
    /** The issue's id and a short hash of the text, such as `45-a1b2`. */
    id: string;
    issue: string;
    text: string;
    kind: RequirementKind;
    /** Marked `(manual)`: only an attestation covers it. */
    manual: boolean;
    source: RequirementSource;
    /** The reviewer that pointed it out in the unread text. */
    proposed_by?: string;
}
export declare const UNREAD_REASONS: readonly ['background', 'steps to reproduce', 'current behaviour', 'environment', 'template', 'plan', 'process', 'question', 'out of scope', 'introduction', 'heading', 'table', 'code', 'comment', 'struck out', 'front matter'];
export type UnreadReason = (typeof UNREAD_REASONS)[number];
/** A sentence, item or block of an issue that is no requirement. */
export interface UnreadText {
    issue: string;
    text: string;
    /** The line in the issue's text on which it, or its paragraph, starts. */
    line: number;
    reason: UnreadReason;
    /** It sounds like a demand, so reports show it openly. */
    demand?: boolean;
}
/** All of an issue's text, as what it asks for and the rest. */
export interface ParsedIssues {
    requirements: Requirement[];
    unread: UnreadText[];
}
/** A reviewer's word that some unread text asks for something. The quote is not checked yet. */
export interface Proposal {
    quote: string;
    reviewer: string;
}
/** What came of asking the reviewers for proposals. */
export interface Proposals {
    proposals: Proposal[];
    problems: Problem[];
    notes: string[];
}
