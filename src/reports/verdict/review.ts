import type { Finding } from '../../domain/finding.js';
import { count } from '../../domain/text.js';
import type { Verdict } from '../../domain/verdict.js';
import { link, plain } from '../markdown-text.js';
import { commitLink } from './markdown.js';
import { findingItem } from './markdown-finding.js';
import type { Page } from './page.js';

const MAX_LISTED = 25;

export interface ReviewContent {
  /** The findings that have no inline comment. */
  listed: readonly Finding[];
  /** How many open findings earlier reviews have posted. */
  stillOpen: number;
  commentUrl?: string;
}

/** The body of a pull-request review. Its first word is the verdict. */
export function reviewMarkdown(verdict: Verdict, { listed, stillOpen, commentUrl }: ReviewContent, page: Page): string {
  const rest = listed.length - MAX_LISTED;
  const items = [
    ...listed.slice(0, MAX_LISTED).map((finding) => findingItem(finding, verdict, page)),
    ...(rest > 0 ? [`- and ${count(rest, 'more finding')}`] : []),
    ...(stillOpen > 0 ? [`- Still open from earlier reviews: ${count(stillOpen, 'finding')}`] : []),
  ];
  return [
    `${verdict.verdict} at ${commitLink(verdict.head, page)}. ${plain(verdict.next_action)}`,
    ...(items.length > 0 ? [items.join('\n')] : []),
    ...(commentUrl ? [link('The full diagnosis', commentUrl)] : []),
  ].join('\n\n');
}
