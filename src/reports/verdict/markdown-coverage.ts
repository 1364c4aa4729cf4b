import { issueLabel } from '../../domain/claim.js';
import { coverageWaiverId } from '../../domain/finding.js';
import { fixOf, reasonOf, statusWord } from '../../domain/proof-words.js';
import { shortSha } from '../../domain/text.js';
import type { Evidence, Gap, IssueReference, JudgedRequirement, Verdict } from '../../domain/verdict.js';
import { code, codeBlock, codeInCell, link, plain, tableHead, tableRow } from '../markdown-text.js';
import { fileUrl, hostUrl, type Page } from './page.js';
import { claimLines, lacksClaim, referencesOf, uncoveredRequirements } from './words.js';

const MARKS: Record<JudgedRequirement['status'], string> = {
  covered: '✅',
  partial: '🟡',
  missing: '❌',
  manual: '✋',
};
const MAX_REFERENCES = 4;
const MAX_CLAIM_LINES = 60;

export const REQUIREMENTS_HEAD: string = tableHead(['Requirement', 'Status', 'Evidence']);

/** The table's rows, with those that are not covered first, so that a cut loses the least. */
export function requirementRows(verdict: Verdict, page: Page): string[] {
  const isDone = ({ status }: JudgedRequirement): number => Number(status === 'covered');
  return verdict.coverage.requirements
    .toSorted((a, b) => isDone(a) - isDone(b))
    .map((requirement) => {
      const { text, status, source } = requirement;
      const issue = verdict.issues.length > 1 ? verdict.issues.find(({ id }) => id === requirement.issue) : undefined;
      const references = referencesOf(requirement)
        .slice(0, MAX_REFERENCES)
        .map((one) => reference(one, verdict, page));
      return tableRow([
        `${issue ? `${issueLink(issue, verdict, page)} ` : ''}${plain(text, 300)}${source.removed ? ' *(removed by the author; it still counts)*' : ''}${remarksOn(requirement)}`,
        `${MARKS[status]}&nbsp;${statusWord(requirement)}`,
        references.join('<br>') || 'none',
      ]);
    });
}

/** Most requirements are behaviours that the issue states, so only the others are marked. */
function remarksOn({ kind, proposed_by }: JudgedRequirement): string {
  const remarks = [kind !== 'behaviour' && kind, proposed_by && `proposed by ${plain(proposed_by, 60)}`].filter(
    Boolean,
  );
  return remarks.length > 0 ? ` <sub>(${remarks.join(', ')})</sub>` : '';
}

export function issueLink({ id, url, path }: IssueReference, verdict: Verdict, page: Page): string {
  const label = issueLabel(id);
  const address = hostUrl(page, url) ?? fileUrl(page, verdict, path);
  return link(address && /^[\w./-]*#\d+$/.test(label) ? label : codeInCell(label, 100), address);
}

/** An item of a list for each requirement that its author still has to cover. */
export function uncoveredItems(verdict: Verdict, page: Page): string[] {
  return uncoveredRequirements(verdict).map((requirement) => {
    const { id, text, status, claim_with } = requirement;
    const [first] = referencesOf(requirement);
    const attest = page.takesCommands ? `/greenproof attest ${id} ${verdict.head} <reason>` : `--attest ${id}`;
    const lines = [
      `- ${MARKS[status]} ${plain(text, 300)} <sub>(${code(id, 150)})</sub>`,
      status === 'manual'
        ? `A maintainer checks it and gives ${code(attest)}`
        : first
          ? reference(first, verdict, page)
          : 'Nothing claims it.',
      lacksClaim(requirement) && claim_with.scenario && `A scenario claims it with ${code(claim_with.scenario)}`,
    ];
    return lines.filter(Boolean).join('<br>');
  });
}

/** The one block of `Covers:` lines to paste. */
export function claimBlock(verdict: Verdict, page: Page): string[] {
  const lines = claimLines(verdict).slice(0, MAX_CLAIM_LINES);
  const place = page.takesCommands ? 'the description' : 'a commit message';
  return lines.length > 0
    ? [`Paste the lines that are right into ${place}. The best match comes first.\n\n${codeBlock(lines.join('\n'))}`]
    : [];
}

export function coverageWaiverLine({ head }: Verdict, page: Page): string {
  const id = coverageWaiverId(page.takesCommands ? head : shortSha(head));
  const command = page.takesCommands ? `/greenproof waive ${id} <reason>` : `--waive ${id}`;
  return `<sub>For a change that has no issue, or does a part of one, a maintainer can give ${code(command)}</sub>`;
}

function reference(one: Evidence | Gap, verdict: Verdict, page: Page): string {
  const { kind, ref, path, line, url } = one;
  const [reason, fix] = [reasonOf(one, 300), fixOf(one)];
  const name = link(codeInCell(ref, 120), hostUrl(page, url) ?? fileUrl(page, verdict, path, line));
  return `${kind}: ${name}${reason ? ` <sub>${plain(reason)}</sub>` : ''}${fix ? `<br>**Fix:** ${plain(fix, 400)}` : ''}`;
}
