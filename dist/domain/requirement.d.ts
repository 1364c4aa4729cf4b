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
    /** Its sub-issues are linked too, so its title alone asks for nothing. */
    is_parent?: boolean;
}
/** The issues of a change, as far as they could be read. */
export interface LinkedIssues {
    issues: Issue[];
    /** One for each linked issue that could not be read. */
    problems: Problem[];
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
/** One thing that an issue asks for. */
export interface Requirement {
    /** The issue's id and a short hash of the text, such as `45-a1b2`. */
    id: string;
    issue: string;
    text: string;
    /** Marked `(manual)`: only an attestation covers it. */
    manual: boolean;
    source: RequirementSource;
}
