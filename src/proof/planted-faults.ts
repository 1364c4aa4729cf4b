import type { CheckSet, TestOfRun } from '../domain/claim-outcome.js';
import type { Finding } from '../domain/finding.js';
import type { Scenario } from '../domain/scenario.js';
import { truncate } from '../domain/text.js';
import type { CommandRun } from '../domain/verification.js';
import { lineOfOffset, textOfNode } from '../syntax/source/tree.js';
import { createFinding } from '../verdict/finding.js';
import type { ChangedCode } from './code/changed-code.js';
import type { Edit } from './code/edits.js';
import { faultsOf, lineAround } from './code/faults.js';
import type { Prober } from './probes/prober.js';

/** Probes that are kept back to try the faults that the claimed checks miss on all other checks. */
const RESERVE = 1;
const MAX_LINE_LENGTH = 200;

export interface FaultInput {
  prober: Prober;
  changed: ChangedCode;
  claimed: CheckSet;
  runs: readonly CommandRun[];
  /** The passing scenarios that claim nothing. */
  otherScenarios: readonly Scenario[];
}

/** Plants small faults in the changed lines, and reports those that no check notices. */
export async function plantFaults(input: FaultInput): Promise<{ findings: Finding[]; untried: number }> {
  const { prober, claimed } = input;
  const faults = claimed.tests.length + claimed.scenarios.length > 0 ? faultsOf(input.changed) : [];
  const missed: Edit[] = [];
  let tried = 0;
  for (const fault of faults) {
    if (prober.probesLeft <= RESERVE) break;
    tried++;
    if ((await prober.notice({ edits: [fault] }, claimed)) === 'missed') missed.push(fault);
  }
  const survivors = missed.length > 0 ? await missedByAll(missed, input) : [];
  return { findings: survivors.map(untestedChange), untried: faults.length - tried };
}

/** One whole run has all of them planted together. Only the checks that fail in it are then tried on each. */
async function missedByAll(faults: readonly Edit[], { prober, runs, otherScenarios }: FaultInput): Promise<Edit[]> {
  const tests: TestOfRun[] = [];
  for (const run of runs.filter(({ result }) => result.tests.length > 0)) {
    const failures = await prober.failuresOn({ edits: faults }, run);
    if (!failures) return [];
    tests.push(...failures);
  }
  const isCaughtByScenario =
    (await prober.notice({ edits: faults }, { tests: [], scenarios: otherScenarios })) !== 'missed';
  const others = { tests, scenarios: isCaughtByScenario ? otherScenarios : [] };
  const survivors: Edit[] = [];
  for (const fault of faults) if ((await prober.notice({ edits: [fault] }, others)) === 'missed') survivors.push(fault);
  return survivors;
}

function untestedChange(fault: Edit): Finding {
  const { source } = fault;
  const line = lineAround(fault);
  const [before, after] = [source.text.slice(line.start, fault.start), source.text.slice(fault.end, line.end)];
  const shown = (middle: string): string =>
    truncate(`${before.slice(-MAX_LINE_LENGTH / 2)}${middle}${after}`.trim(), MAX_LINE_LENGTH);
  const diff = `- ${shown(textOfNode(source, fault))}\n+ ${shown(fault.text)}`;
  return createFinding(
    {
      priority: 'P1',
      rule: 'proof/untested-change',
      path: source.path,
      line: lineOfOffset(source, fault.start),
      message: `No check notices this fault in a changed line.\n${diff}`,
      fix: 'Add a check whose result differs between the two lines.',
    },
    diff,
  );
}
