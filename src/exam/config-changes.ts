import { describeAgent, identityOf } from '../config/agent-identity.js';
import type { CommittedConfig } from '../config/at-commit.js';
import { withRenames } from '../config/renames.js';
import type { AgentSettings } from '../domain/agent-settings.js';
import { type Change, fromRoot, renamesOf } from '../domain/change.js';
import { type Finding, isAtLeast } from '../domain/finding.js';
import { canonicalJson, mapStrings } from '../domain/json.js';
import type { ScenarioEdit } from '../domain/scenario.js';
import {
  type ConfirmSettings,
  DEFAULT_PROOF,
  type Policy,
  recheckOf,
  type Settings,
  testReports,
  type VerifyCommand,
} from '../domain/settings.js';
import { count } from '../domain/text.js';
import { createFinding } from '../verdict/finding.js';
import { judgingChanges } from './judging-changes.js';
import { editedScripts, reviewChanges } from './review-changes.js';

export const ASK_FOR_A_WAIVER = 'Undo that. If it is intended, a maintainer can waive this finding.';

/** The head's config: its settings, and its file and text unless it was deleted. */
export interface HeadConfig {
  file?: string;
  text?: string;
  settings: Settings;
}

/** One finding for all the ways in which the change loosens or replaces what judges it. */
export function configFindings(
  change: Change,
  base: CommittedConfig,
  head: HeadConfig,
  edits: readonly ScenarioEdit[],
): Finding[] {
  const reasons = reasonsOf(change, base, head, edits);
  if (reasons.length === 0) return [];
  const path = head.file === undefined ? base.path : fromRoot(change, head.file);
  const message = `The change loosens or replaces what judges it: ${reasons.join('; ')}.`;
  const fields = { priority: 'P0', rule: 'exam/config-changed', path, message, fix: ASK_FOR_A_WAIVER } as const;
  return [
    createFinding(fields, [
      base.text,
      head.text,
      ...editedScripts(change, base.settings).map(({ after }) => after?.blob),
    ]),
  ];
}

function reasonsOf(change: Change, base: CommittedConfig, head: HeadConfig, edits: readonly ScenarioEdit[]): string[] {
  if (head.file === undefined) return ['the config was deleted'];
  if (!base.settings) return ["the base's config is not valid, so the two cannot be compared"];
  const [old, now] = [
    { ...withRenames(base.settings, change, renamesOf(change)), gate: base.settings.gate },
    head.settings,
  ];
  const dropped =
    canonicalJson(old.scenarios) === canonicalJson(now.scenarios) ? 0 : edits.filter((edit) => !edit.now).length;
  return [
    ...(dropped > 0 ? [`scenarios no longer takes in ${count(dropped, 'scenario')}`] : []),
    ...agentChanges(old.agent, now.agent),
    ...old.verify.flatMap((command) => commandChanges(command, now.verify)),
    ...confirmChanges(old.confirm, now.confirm),
    ...recheckChanges(old.confirm, now.confirm),
    ...recordingChanges(old, now),
    ...budgetChanges(old.budget, now.budget),
    ...baselineChanges(old.baseline, now.baseline),
    ...proofChanges(old.proof, now.proof),
    ...reviewChanges(old.review, now.review),
    ...(now.review.require_reproduction && !old.review.require_reproduction
      ? ['review.require_reproduction was switched on']
      : []),
    ...judgingChanges(old, now),
    ...editedScripts(change, base.settings).map(({ before }) => `a model's script ${before?.path} changed`),
    ...policyChanges(old.gate, now.gate),
  ];
}

function agentChanges(old: AgentSettings | undefined, now: AgentSettings | undefined): string[] {
  if (!old) return [];
  if (!now) return ['the agent was removed'];
  const identity = (agent: AgentSettings): string =>
    canonicalJson(mapStrings(identityOf(agent), (text) => text.replace(/^\.\//, '')));
  if (identity(old) === identity(now)) return [];
  const [from, to] = [describeAgent(old), describeAgent(now)];
  return [from === to ? 'the agent is called or read in another way' : `the agent went from ${from} to ${to}`];
}

function commandChanges(old: VerifyCommand, commands: readonly VerifyCommand[]): string[] {
  const spaced = (run: string): string => run.trim().replace(/[ \t]+/g, ' ');
  const same = commands.filter(({ run }) => spaced(run) === spaced(old.run));
  if (
    same.some((now) => lacking(testReports(old), testReports(now)).length + lacking(old.sarif, now.sarif).length === 0)
  )
    return [];
  if (same.length > 0) return [`verify "${old.name}" no longer reads all its reports`];
  return [
    `verify "${old.name}" ${commands.some(({ name }) => name === old.name) ? 'runs another command' : 'was removed'}`,
  ];
}

function confirmChanges(old: Settings['confirm'], now: Settings['confirm']): string[] {
  const needed = ({ repeat, min_pass = repeat }: Settings['confirm']): number => min_pass;
  const isLooser = needed(now) < needed(old) || now.repeat - needed(now) > old.repeat - needed(old);
  return isLooser
    ? [`confirm went from ${needed(old)} of ${old.repeat} passes to ${needed(now)} of ${now.repeat}`]
    : [];
}

/** With rechecks a failure may be noise, and with a single run one failure on the base excuses or proves. */
function recheckChanges(old: ConfirmSettings, now: ConfirmSettings): string[] {
  const [before, after] = [recheckOf(old), recheckOf(now)];
  if (before && after)
    return (['min', 'max'] as const)
      .filter((key) => after[key] < before[key])
      .map((key) => `confirm.recheck.${key} fell`);
  if (before) return now.repeat === 1 ? ['rechecks were switched off'] : [];
  return after && old.repeat === 1 ? ['rechecks were switched on'] : [];
}

/** Once it is merged, an upstream gets the key, and the names of the keys decide when recordings stand in. */
function recordingChanges(old: Settings, now: Settings): string[] {
  const isFallback = ({ confirm }: Settings): boolean => confirm.recorded === 'fallback';
  const hasOtherKeys = canonicalJson(old.recordings?.keys) !== canonicalJson(now.recordings?.keys);
  return [
    ...(isFallback(now) && !isFallback(old) ? ['confirm.recorded went from forbid to fallback'] : []),
    ...(isFallback(now) && isFallback(old) && hasOtherKeys ? ['recordings.keys changed'] : []),
    ...Object.entries(now.recordings?.upstreams ?? {})
      .filter(([name, url]) => old.recordings?.upstreams[name] !== url)
      .map(([name, url]) => `recordings.upstreams sends ${name} to ${url}`),
  ];
}

function budgetChanges(old: Settings['budget'], now: Settings['budget']): string[] {
  return (['calls', 'tokens'] as const)
    .filter((key) => (now?.[key] ?? Number.POSITIVE_INFINITY) > (old?.[key] ?? Number.POSITIVE_INFINITY))
    .map((key) => `budget.${key} ${now?.[key] === undefined ? 'was removed' : 'rose'}`);
}

function baselineChanges(old: Settings['baseline'], now: Settings['baseline']): string[] {
  if (!old) return [];
  if (!now) return ['the baseline was switched off'];
  // Either command could break the base on purpose, and so prove anything.
  return (['setup', 'build'] as const).filter((key) => old[key] !== now[key]).map((key) => `baseline.${key} changed`);
}

function proofChanges(old: Settings['proof'] = DEFAULT_PROOF, now: Settings['proof'] = DEFAULT_PROOF): string[] {
  if (!old) return [];
  if (!now) return ['probes were switched off'];
  return (['max_probes', 'budget'] as const).filter((key) => now[key] < old[key]).map((key) => `proof.${key} fell`);
}

function policyChanges(old: Policy, now: Policy): string[] {
  const gained = (key: string, before: readonly string[], after: readonly string[]): string[] =>
    lacking(after, before).map((item) => `gate.${key} gained "${item}"`);
  const lost = (key: 'exam' | 'headings'): string[] =>
    lacking(old[key], now[key]).map((item) => `gate.${key} lost "${item}"`);
  const moved = (key: keyof Policy, isLooser: boolean): string[] =>
    isLooser ? [`gate.${key} went from ${old[key]} to ${now[key]}`] : [];
  return [
    ...moved('coverage', now.coverage < old.coverage),
    ...moved('min_score', now.min_score < old.min_score),
    ...moved('block_on', !isAtLeast(old.block_on, now.block_on)),
    ...moved('require_issue', old.require_issue && !now.require_issue),
    ...moved('approve', now.approve && !old.approve),
    ...(now.mode === 'advise' && old.mode !== 'advise' ? ['gate.mode went from enforce to advise'] : []),
    ...(now.accept_on_approval && !old.accept_on_approval ? ['gate.accept_on_approval was switched on'] : []),
    ...moved('destructive', old.destructive === 'run' && now.destructive === 'skip'),
    ...gained('evidence', old.evidence, now.evidence),
    ...(['authors', 'labels', 'paths'] as const).flatMap((key) =>
      gained(`exempt.${key}`, old.exempt[key], now.exempt[key]),
    ),
    ...lost('exam'),
    ...lost('headings'),
  ];
}

function lacking(items: readonly string[], from: readonly string[]): string[] {
  return items.filter((item) => !from.includes(item));
}
