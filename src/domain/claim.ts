/** A requirement, named by its issue and a phrase of its text. */
export interface Claim {
  issue: string;
  phrase: string;
}

/** Reads `#45: phrase`, `owner/repo#45: phrase` or `TASK-41: phrase`. */
export function parseClaim(text: string): Claim | undefined {
  const colon = text.search(/[:：]/);
  if (colon < 0) return undefined;
  const issue = text.slice(0, colon).trim().replace(/^#\s*/, '');
  const phrase = text.slice(colon + 1).trim();
  return issue === '' || phrase === '' ? undefined : { issue, phrase };
}

/** An issue as people write it: `#45`, `owner/repo#45`. */
export function issueLabel(id: string): string {
  return id.includes('#') ? id : `#${id}`;
}

export function formatClaim({ issue, phrase }: Claim): string {
  return `${issueLabel(issue)}: ${phrase}`;
}
