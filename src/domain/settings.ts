import type { Stage } from './agent.js';
import type { AgentSettings } from './agent-settings.js';
import type { Priority } from './finding.js';
import { canonicalJson } from './json.js';
import type { JudgingSettings } from './judging.js';
import type { LoopSettings } from './repair.js';
import type { ReviewSettings } from './review.js';
import { EVIDENCE_KINDS, type EvidenceKind } from './verdict.js';

export const MAX_CONCURRENCY = 1000;
export const MAX_REPEAT = 1000;

/** One of the project's own commands. */
export interface VerifyCommand {
  name: string;
  /** A shell command. */
  run: string;
  /** The JUnit files that it writes: paths or globs. */
  junit: string[];
  /** The test reports that it writes, in any format that Greenproof reads: paths or globs. */
  report?: string[];
  /** A command that runs a few tests, with `{{files}}`, `{{packages}}` or `{{pattern}}` in it. */
  only?: string;
  /** The SARIF files that it writes: paths or globs. */
  sarif: string[];
  /** Its time limit in milliseconds. */
  timeout: number;
}

/** How a checkout of other code than the working tree is made ready. */
export interface BaselineSettings {
  /** Installs dependencies; run only when a lock file differs from the working tree's. */
  setup?: string;
  /** Makes what git does not hold, such as compiled code; always run. */
  build?: string;
  /** The time limit of each of the two, in milliseconds. */
  timeout: number;
}

/** How much work probes may take. */
export interface ProofSettings {
  max_probes: number;
  /** In milliseconds. */
  budget: number;
}

/** How often the gate may run a scenario on each side, to tell noise from a regression. */
export interface RecheckSettings {
  /** The runs that every scenario gets. */
  min: number;
  max: number;
}

export interface ConfirmSettings {
  repeat: number;
  min_pass?: number;
  /** Left out, it is `DEFAULT_RECHECK`. It is also false where the config sets one run in so many words. */
  recheck?: RecheckSettings | false;
  /** Left out, it is `forbid`. */
  recorded?: 'forbid' | 'fallback';
}

/** Where the answers of models are kept, and where they come from. */
export interface RecordingSettings {
  /** A folder, relative to the working directory. */
  path: string;
  /** The real base URL of each variable that is pointed at a recorder. */
  upstreams: Record<string, string>;
  /** The variables that hold the keys, where their names do not follow from those of the upstreams. */
  keys?: string[];
  /** Regular expressions for text in a request that differs from run to run. */
  ignore?: string[];
}

/** The most that one run may spend on the agent. */
export interface BudgetSettings {
  calls?: number;
  tokens?: number;
}

/** The `gate` section: what a change must meet. */
export interface Policy {
  coverage: number;
  block_on: Priority;
  min_score: number;
  require_issue: boolean;
  evidence: EvidenceKind[];
  exempt: { authors: string[]; labels: string[]; paths: string[] };
  destructive: 'skip' | 'run';
  exam: string[];
  headings: string[];
  approve: boolean;
  /** Left out, it is `enforce`. */
  mode?: 'enforce' | 'advise';
  accept_on_approval?: boolean;
}

/** The config with every default filled in. */
export interface Settings extends JudgingSettings {
  scenarios: string[];
  agent?: AgentSettings;
  /** Left out, it depends on `--user-id`. */
  concurrency?: number;
  /** The time limit of one turn, in milliseconds. */
  timeout: number;
  repair: LoopSettings & { agent?: AgentSettings };
  confirm: ConfirmSettings;
  recordings?: RecordingSettings;
  budget?: BudgetSettings;
  verify: VerifyCommand[];
  baseline: BaselineSettings | false;
  /** As it was written, so that a config without it keeps its digest. Left out, it is `DEFAULT_PROOF`. */
  proof?: ProofSettings | false;
  review: ReviewSettings;
  gate: Policy;
}

export const DEFAULT_EVIDENCE: EvidenceKind[] = EVIDENCE_KINDS.filter((kind) => kind !== 'unchanged');

export const DEFAULT_PROOF: ProofSettings = { max_probes: 20, budget: 5 * 60_000 };

export const DEFAULT_RECHECK: RecheckSettings = { min: 1, max: 24 };

/** Nothing where the config fixes the number of runs. */
export function recheckOf({ repeat, recheck = DEFAULT_RECHECK }: ConfirmSettings): RecheckSettings | undefined {
  return repeat === 1 && recheck ? recheck : undefined;
}

/** The paths and globs of a command's test reports. `junit` and `report` mean the same. */
export function testReports({ junit, report = [] }: VerifyCommand): string[] {
  return [...new Set([...junit, ...report])];
}

/** The paths and globs of the reports that the verify commands write. */
export function verifyReports({ verify }: Settings): string[] {
  return verify.flatMap((command) => [...testReports(command), ...command.sarif]);
}

export function configuredAgent(stage: Stage, settings: Settings): AgentSettings | undefined {
  return (stage === 'repair' && settings.repair.agent) || settings.agent;
}

/** Whether the repair stage uses another agent than confirm does. */
export function hasStandIn(settings: Settings): boolean {
  return canonicalJson(configuredAgent('repair', settings)) !== canonicalJson(settings.agent);
}

/** How often a stage runs each scenario, and how many of those must pass. */
export function repeatsOf(stage: Stage, { confirm }: Settings, repeat?: number): { repeat: number; minPass?: number } {
  return stage === 'confirm'
    ? { repeat: repeat ?? confirm.repeat, minPass: confirm.min_pass }
    : { repeat: repeat ?? 1 };
}

/** Where the scenarios are: by flag, else by the config, else in the usual folder. */
export function suitePaths(named: string[] | undefined, { scenarios }: Settings): string[] {
  return named ?? (scenarios.length > 0 ? scenarios : ['scenarios']);
}
