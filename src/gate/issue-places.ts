import { type Change, fromRoot } from '../domain/change.js';
import { issueLabel } from '../domain/claim.js';
import type { Finding } from '../domain/finding.js';
import type { Scenario, ScenarioBlock } from '../domain/scenario.js';
import { truncate } from '../domain/text.js';
import type { Reference } from '../domain/verdict.js';
import type { Facts } from '../verdict/facts.js';

const MAX_TEXT_LENGTH = 8000;

/** A scenario of an issue, with the path that the stages gave it. */
interface Written {
  id: string;
  path: string;
  block: ScenarioBlock;
  /** That path is no file of the repository, so no link or annotation may point at it. */
  isInNoFile: boolean;
}

/** The stages take each scenario for a part of a file. This points what they say of an issue's scenario at the issue. */
export function withIssuePlaces(facts: Facts, scenarios: readonly Scenario[], change: Change): Facts {
  const written = scenarios.flatMap(({ scenario_id: id, file, block }): Written[] => {
    if (!block) return [];
    const path = fromRoot(change, file);
    return [{ id, path, block, isInNoFile: block.path === undefined || path.startsWith('../') }];
  });
  if (written.length === 0) return facts;
  const requirements = facts.coverage.requirements.map((requirement) => ({
    ...requirement,
    evidence: requirement.evidence.map((one) => placedReference(one, written)),
    gaps: requirement.gaps.map((one) => placedReference(one, written)),
  }));
  return {
    ...facts,
    findings: facts.findings.map((finding) => placedFinding(finding, written)),
    coverage: { ...facts.coverage, requirements },
  };
}

function placedReference<T extends Reference>(reference: T, written: readonly Written[]): T {
  const found = written.find(({ id, path }) => id === reference.ref && path === reference.path);
  if (!found) return reference;
  const detail = [reference.detail, `written in ${placeOf(found.block, reference.line)}`].filter(Boolean).join('; ');
  return { ...reference, detail, ...(found.isInNoFile && { path: undefined, line: undefined, url: found.block.url }) };
}

function placedFinding(finding: Finding, written: readonly Written[]): Finding {
  const { diagnosis, line, message } = finding;
  const isInNoFile = written.some((one) => one.isInNoFile && one.path === finding.path);
  const placed = isInNoFile ? { ...finding, path: undefined, line: undefined } : finding;
  const block = written.find(({ id }) => id === diagnosis?.scenario_id)?.block;
  if (!diagnosis || !block) return placed;
  const issue = { id: block.issue, url: block.url, text: truncate(block.text, MAX_TEXT_LENGTH) };
  return {
    ...placed,
    message: `${message} (written in ${placeOf(block, line)})`,
    // `run` and `confirm` know only the suite's files.
    rerun: undefined,
    diagnosis: { ...diagnosis, issue },
  };
}

function placeOf({ issue, isRemoved, isByAuthor, line: first }: ScenarioBlock, line = first): string {
  const place = `${isRemoved ? 'an earlier text of ' : ''}the issue ${issueLabel(issue)}, line ${line}`;
  return isByAuthor ? `${place}, by the author of this change` : place;
}
