import { getInput } from '@actions/core';
import type { JudgeOptions } from '../domain/options.js';
import { BlockedError } from '../domain/problem.js';
import { parseShard, SHARD_FORM, type Shard } from '../domain/shard.js';
import { isGateName, NAME_FORM } from '../hosts/gate-name.js';

const MODES = ['gate', 'publish', 'command'] as const;

export type Mode = (typeof MODES)[number];

/** The inputs of `action.yml`. */
export interface ActionInputs {
  token?: string;
  workingDirectory: string;
  name: string;
  mode?: Mode;
  shard?: Shard;
  mirrorStatus: boolean;
  options: JudgeOptions;
}

export function readActionInputs(): ActionInputs {
  const input = (name: string): string | undefined => getInput(name) || undefined;
  const refuse = (name: string, fix: string): never => {
    throw new BlockedError({ message: `The input ${name} cannot be "${input(name)}"`, fix });
  };
  const [mode, shard, shards, name = 'greenproof'] = ['mode', 'shard', 'shards', 'name'].map(input);
  const mirror = input('mirror-status') ?? 'false';
  if (shard && shards)
    throw new BlockedError({
      message: 'The inputs shard and shards exclude each other',
      fix: 'Give shard to the matrix, and shards to the job that decides.',
    });
  return {
    token: input('github-token'),
    workingDirectory: input('working-directory') ?? '.',
    name: isGateName(name) ? name : refuse('name', NAME_FORM),
    mode:
      mode === undefined
        ? undefined
        : (MODES.find((one) => one === mode) ?? refuse('mode', `Use one of ${MODES.join(', ')}, or leave it out.`)),
    shard: shard === undefined ? undefined : (parseShard(shard) ?? refuse('shard', SHARD_FORM)),
    mirrorStatus: /^(?:true|false)$/i.test(mirror) ? /^t/i.test(mirror) : refuse('mirror-status', 'Use true or false.'),
    options: { config: input('config'), reportDir: input('report-dir'), shards },
  };
}
