import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import * as z from 'zod';
import type { Finding } from '../../domain/finding.js';
import { BlockedError } from '../../domain/problem.js';
import type { Handoff, Target } from '../../domain/repair.js';
import { reproducedBy } from '../../domain/reproduction.js';
import type { LocalGateOptions } from '../../gate/local.js';
import { HANDOFF_FILES } from '../../reports/handoff/files.js';
import { readStoredJson } from '../../reports/stored-json.js';
import { VERDICT_FILES } from '../../reports/verdict/files.js';
import { handoffSchema, readVerdict } from '../../reports/verdict/stored.js';
import { digest } from '../../system/hash.js';
import type { ReportFolder } from '../../system/report-folder.js';

const RUN_THE_GATE = 'Run the gate on this working tree, or wait for the run that is under way.';

export const NOTHING_TO_REPAIR: Handoff = {
  schema_version: 'greenproof.handoff.v1',
  targets: [],
  must_stay_green: { scenarios: [], commands: [] },
  validate: [],
};

/** The queue's content is the handoff of the last gate, whoever ran that. A PASS leaves it empty. */
export function readHandoff(folder: ReportFolder): Handoff {
  const has = (file: string): boolean => existsSync(folder.pathOf(file));
  const read = <T>(file: string, schema: z.ZodType<T>, kind: string): T =>
    readStoredJson(folder.path, file, schema, kind, RUN_THE_GATE);
  if (has(HANDOFF_FILES.json)) return withoutTwins(read(HANDOFF_FILES.json, handoffSchema, 'a handoff'));
  const last = has(VERDICT_FILES.json) && read(VERDICT_FILES.json, z.object({ verdict: z.string() }), 'a verdict');
  if (last && last.verdict === 'PASS') return NOTHING_TO_REPAIR;
  const message = last ? `The last gate was ${last.verdict}, and left no targets` : 'There is no handoff yet';
  throw new BlockedError({ message, fix: RUN_THE_GATE });
}

/** The findings of the last gate that a run has shown to be real. */
export function readReproduced(folder: ReportFolder, { targets }: Handoff): Finding[] {
  return targets.some(({ reproduction }) => reproduction)
    ? readVerdict(folder.path, '.').findings.filter(reproducedBy)
    : [];
}

/** A handoff lists scenarios once for each cause of their failure. They pass only when all are fixed, so that is one target. */
export function withoutTwins(handoff: Handoff): Handoff {
  const byId = new Map<string, Target>();
  for (const target of handoff.targets) {
    const twin = byId.get(idOf(target));
    const candidate_files = [...new Set([...(twin?.candidate_files ?? []), ...target.candidate_files])];
    byId.set(idOf(target), twin ? { ...twin, title: `${twin.title}; ${target.title}`, candidate_files } : target);
  }
  return { ...handoff, targets: [...byId.values()] };
}

/** What a target is about. Scenarios regroup when their failures change, so a lease holds these and not the group. */
export function itemsOf({ kind, ids }: Target): string[] {
  return ids.map((id) => `${kind}:${id}`);
}

export function idOf(target: Target): string {
  return digest(itemsOf(target).sort()).slice(0, 12);
}

export function overlap(a: readonly string[], b: readonly string[]): boolean {
  const known = new Set(a);
  return b.some((item) => known.has(item));
}

/** The targets that hold any of these items. */
export function targetsWith(items: readonly string[], { targets }: Handoff): Target[] {
  return targets.filter((target) => overlap(items, itemsOf(target)));
}

/** A handoff ends with the command that judges it again, so a submission is judged as its target was, whatever the agent says. */
export function gateOptionsOf({ validate }: Handoff, config: string | undefined): LocalGateOptions {
  const [program, command, ...words] = wordsOf(validate.at(-1) ?? '');
  const valuesOf = (flag: string): string[] => words.filter((_, index) => index % 2 && words[index - 1] === flag);
  const [used] = valuesOf('--config');
  if (program !== 'greenproof' || command !== 'gate' || valuesOf('--pr').length > 0)
    throw new BlockedError({ message: 'The handoff is not that of a local gate', fix: RUN_THE_GATE });
  if (used !== undefined && config !== undefined && posix.normalize(used) !== posix.normalize(config))
    throw new BlockedError({ message: `The handoff is for the config ${used}, not ${config}`, fix: RUN_THE_GATE });
  return {
    config: config ?? used,
    base: valuesOf('--base')[0],
    issue: valuesOf('--issue'),
    waive: valuesOf('--waive'),
    attest: valuesOf('--attest'),
  };
}

/** The reverse of `commandLine`. */
function wordsOf(command: string): string[] {
  const words = command.match(/(?:'[^']*'|\\'|[^\s'\\])+/g) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|\\(')/g, '$1$2'));
}
