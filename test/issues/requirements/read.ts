import type { Issue } from '../../../src/domain/requirement.js';
import { extractRequirements } from '../../../src/issues/requirements/extract.js';

export const TITLE = 'Tidy the seed catalogue';

/** A model-written body, and the model-labelled texts that it must give. */
export type Case = [name: string, body: string, texts: string[]];

export function issueOf(body: string, more: Partial<Issue> = {}): Issue {
  return { id: '45', title: TITLE, body, ...more };
}

export function textsOf(body: string, headings?: string[]): string[] {
  return extractRequirements(issueOf(body), headings).map(({ text }) => text);
}
