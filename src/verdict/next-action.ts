import { awaitsDecision, openDecisions } from '../domain/decision.js';
import { blocks, type Finding } from '../domain/finding.js';
import { formatProblem } from '../domain/problem.js';
import type { RequirementKind } from '../domain/requirement.js';
import { count, excerpt, someOf } from '../domain/text.js';
import type { JudgedRequirement, Verdict } from '../domain/verdict.js';
import { weakClaimsOf, weakRequirements } from './weak-proof.js';

const MAX_PROBLEM_LENGTH = 600;

/** What the author should do now, in a sentence or two of plain text. */
export function nextAction(verdict: Verdict): string {
  if (verdict.verdict === 'PASS') return afterPass(weakRequirements(verdict));
  if (verdict.verdict === 'BLOCKED') return afterBlock(verdict);
  const blocking = brokenFindings(verdict);
  const isShort = verdict.gates.some(({ name, status }) => name === 'coverage' && status === 'fail');
  const requirements = verdict.coverage.requirements.filter(({ id }) => isShort && !awaitsDecision(verdict, id));
  const waiting = openDecisions(verdict).length;
  const steps = [
    ...forFindings(blocking),
    ...forRequirements(requirements),
    ...(waiting > 0 ? [`ask a maintainer to accept ${count(waiting, 'decision')}`] : []),
  ];
  const sentence = steps.join('; ');
  return `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}.`;
}

/** The findings that block, without those that wait for a person. */
export function brokenFindings(verdict: Verdict): Finding[] {
  return verdict.findings.filter(
    (finding) => blocks(finding, verdict.block_on) && !awaitsDecision(verdict, finding.id),
  );
}

function afterPass(weak: readonly JudgedRequirement[]): string {
  if (weak.length === 0) return 'Nothing is left to do: this change may merge.';
  return `This change may merge, but you should ${forWeak(weak)}.`;
}

function afterBlock({ problems: [first, ...others] }: Verdict): string {
  if (!first) return 'A stage did not run. Run the gate again.';
  const [cause = ''] = first.message.split('\n', 1);
  const text = formatProblem({
    ...first,
    message: excerpt(cause, MAX_PROBLEM_LENGTH),
    fix: first.fix ?? 'Then run again.',
  });
  return others.length > 0 ? `${text} (And ${count(others.length, 'more problem')}.)` : text;
}

function forFindings(blocking: readonly Finding[]): string[] {
  const scenarios = [...new Set(blocking.flatMap(({ diagnosis }) => diagnosis?.scenario_id ?? []))];
  const commands = blocking.filter(({ rule }) => rule === 'verify/failed');
  const exam = blocking.filter(({ rule }) => rule.startsWith('exam/'));
  const others = blocking.length - commands.length - exam.length - blocking.filter((one) => one.diagnosis).length;
  return [
    scenarios.length > 0 && `fix ${count(scenarios.length, 'failing scenario')} (${someOf(scenarios)})`,
    commands.length > 0 && `fix ${count(commands.length, 'failure')} of the project's own commands`,
    exam.length > 0 && `undo ${count(exam.length, 'edit')} of the exam, or ask a maintainer for a waiver`,
    others > 0 && `resolve ${count(others, 'finding')}`,
  ].filter((step) => step !== false);
}

function forRequirements(requirements: readonly JudgedRequirement[]): string[] {
  const open = requirements.filter(({ status }) => status !== 'covered');
  const failing = open.filter(({ gaps }) => gaps.some(({ kind }) => kind === 'failing'));
  const manual = open.filter(({ status }) => status === 'manual');
  const others = open.filter((one) => !failing.includes(one) && !manual.includes(one));
  const weak = others.filter((one) => weakClaimsOf(one).length > 0);
  const ofKind = (...kinds: RequirementKind[]): JudgedRequirement[] =>
    others.filter((one) => !weak.includes(one) && kinds.includes(one.kind));
  const [unproven, kept, untested, undone] = [
    ofKind('behaviour'),
    ofKind('keep'),
    ofKind('tests'),
    ofKind('edit', 'process'),
  ];
  return [
    failing.length > 0 && `make the checks of ${named(failing)} pass`,
    weak.length > 0 && forWeak(weak),
    unproven.length > 0 && `cover ${named(unproven)} with a check that fails without this change`,
    kept.length > 0 && `claim ${named(kept)} with a check that would notice a break`,
    untested.length > 0 && `claim ${named(untested)} with a new or edited test`,
    undone.length > 0 && `meet ${named(undone)}`,
    manual.length > 0 && `ask a maintainer to attest ${named(manual)}`,
  ].filter((step) => step !== false);
}

function forWeak(weak: readonly JudgedRequirement[]): string {
  const [only, ...others] = weak.flatMap(weakClaimsOf);
  const fix = others.length === 0 && only?.fix ? ` (${excerpt(only.fix, 200).replace(/\.$/, '')})` : '';
  return `strengthen the weak ${others.length === 0 ? 'check' : 'checks'} of ${named(weak)}${fix}`;
}

function named(some: readonly JudgedRequirement[]): string {
  return some.length === 1 ? `"${excerpt(some[0]?.text ?? '', 80)}"` : count(some.length, 'requirement');
}
