import { blocks, type Finding, isFromModel, locationOf } from '../domain/finding.js';
import type { PatchComparison } from '../domain/repair.js';
import { excerpt } from '../domain/text.js';
import type { JudgedRequirement, Verdict } from '../domain/verdict.js';
import { weakRequirements } from '../verdict/weak-proof.js';
import { nameOf, wasLookedFor } from './rollback.js';

/** Something that keeps a verdict from counting as repaired. */
interface OpenItem {
  key: string;
  label: string;
  finding?: Finding;
}

/** What a patch fixed, left and broke. It goes by the two verdicts alone, since no model overrules a run. */
export function comparePatch(before: Verdict, after: Verdict): PatchComparison {
  const [old, now] = [openItems(before), openItems(after)];
  const isAmong = (items: readonly OpenItem[], { key }: OpenItem): boolean => items.some((item) => item.key === key);
  const fixed = old.filter((item) => !isAmong(now, item) && wasJudged(item, after));
  const fresh = now.filter((item) => !isAmong(old, item));
  const broken = fresh.filter(({ finding }) => !finding || wasLookedFor(finding, before));
  const unchanged = [...old, ...fresh].filter((item) => !fixed.includes(item) && !broken.includes(item));
  const labels = (items: readonly OpenItem[]): string[] => items.map(({ label }) => label);
  return { fixed: labels(fixed), unchanged: labels(unchanged), newly_broken: labels(broken) };
}

function openItems(verdict: Verdict): OpenItem[] {
  const weak = weakRequirements(verdict);
  const requirements = verdict.coverage.requirements.filter((one) => one.status !== 'covered' || weak.includes(one));
  return [
    ...verdict.findings.filter((finding) => blocks(finding, verdict.block_on)).map(itemOfFinding),
    ...requirements.map(itemOfRequirement),
  ];
}

function itemOfFinding(finding: Finding): OpenItem {
  const key = nameOf(finding);
  const place = [finding.rule, locationOf(finding)].filter(Boolean).join(' at ');
  return { key, label: excerpt(finding.diagnosis ? key : `${place}: ${finding.message}`, 200), finding };
}

function itemOfRequirement({ id, text }: JudgedRequirement): OpenItem {
  return { key: id, label: excerpt(`requirement ${id}: ${text}`, 200) };
}

/** What a stage would have found is not fixed because that stage did not run. */
function wasJudged({ key, finding }: OpenItem, after: Verdict): boolean {
  if (!finding) return after.coverage.requirements.some(({ id }) => id === key);
  if (isFromModel(finding))
    return after.review?.passes.some(({ task, verdict }) => task === 'quality' && verdict !== 'BLOCKED') ?? false;
  const gate = after.gates.find(({ name }) => name === (finding.gate ?? 'findings'));
  return gate?.status === 'pass' || gate?.status === 'fail';
}
