import { type Decision, openDecisions } from '../../domain/decision.js';
import { askedBy, decisionReasons, decisionTitle, expectationLines } from '../../domain/decision-words.js';
import { count, truncate } from '../../domain/text.js';
import type { Verdict } from '../../domain/verdict.js';
import { code, codeBlock, link, plain } from '../markdown-text.js';
import { hanging } from '../plain-text.js';
import { hostUrl, type Page } from './page.js';

const MAX_EXPECTATIONS = 5;
const MAX_LINES = 6;

/** An item of a list for each decision that is open. */
export function decisionItems(verdict: Verdict): string[] {
  return openDecisions(verdict).map((decision) => decisionItem(decision, verdict));
}

/** How to settle them all. */
export function acceptLine({ accept_code }: Verdict, page: Page): string[] {
  if (accept_code === undefined) return [];
  if (!page.takesCommands) return [`To accept all of this, run the gate with ${code('--accept')}.`];
  return [
    'A maintainer accepts all of this with one comment:',
    codeBlock(`/greenproof accept ${accept_code} <reason>`),
  ];
}

export function acceptedItems({ decisions }: Verdict, page: Page): string[] {
  return decisions.flatMap(({ accepted, ...decision }) =>
    accepted
      ? [
          `- ${link('Accepted', hostUrl(page, accepted.url))} by ${code(accepted.by, 60)}: ${plain(decisionTitle(decision), 200)} (${plain(accepted.reason, 150)})`,
        ]
      : [],
  );
}

function decisionItem(decision: Decision, verdict: Verdict): string {
  const { expectations } = decision;
  const rest = expectations.length - MAX_EXPECTATIONS;
  const parts = [
    `- **${plain(decisionTitle(decision), 400)}**`,
    ...decisionReasons(decision, verdict)
      .slice(0, 2)
      .map((reason) => `<sub>${plain(reason, 300)}</sub>`),
    ...expectations.slice(0, MAX_EXPECTATIONS).flatMap((one) => [
      `${code(one.check, 150)}: ${plain(askedBy(one))}`,
      codeBlock(
        expectationLines(one, MAX_LINES)
          .map((line) => truncate(line, 200))
          .join('\n'),
        'diff',
      ),
    ]),
    ...(rest > 0 ? [`The verdict's JSON has ${count(rest, 'more check')}.`] : []),
  ];
  return hanging(parts.join('\n\n'), 2);
}
