import type { Problem } from './problem.js';
export interface Issue {
    id: string;
    title: string;
    body: string;
    url?: string;
    path?: string;
    earlier_bodies?: string[];
    is_parent?: boolean;
}
export interface LinkedIssues {
    issues: Issue[];
    problems: Problem[];
    notes: string[];
}
export interface RequirementSource {
    kind: 'criteria' | 'scenario' | 'list' | 'expected' | 'prose' | 'title';
    heading?: string;
    line?: number;
    removed?: boolean;
}
export interface Requirement {
    id: string;
    issue: string;
    text: string;
    manual: boolean;
    source: RequirementSource;
}
