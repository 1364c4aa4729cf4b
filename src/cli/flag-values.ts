import { InvalidArgumentError } from 'commander';
import { parseDuration } from '../domain/duration.js';
import { parseShard, SHARD_FORM, type Shard } from '../domain/shard.js';
import { isGateName, NAME_FORM } from '../hosts/gate-name.js';

/** For a flag that may be given several times. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(max: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= max) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${max}.`);
  };
}

export function milliseconds(value: string): number {
  const parsed = parseDuration(value, 's');
  if (parsed === undefined) throw new InvalidArgumentError('Write it as 500ms, 30s or 5m.');
  return parsed;
}

/** Tinkerloop's users pass an empty value for a flag that they do not use. */
export function unlessEmpty<Flags extends object>(flags: Flags): Flags {
  return Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== '')) as Flags;
}

export function gateName(value: string): string {
  if (isGateName(value)) return value;
  throw new InvalidArgumentError(NAME_FORM);
}

export function shard(value: string): Shard {
  const parsed = parseShard(value);
  if (parsed === undefined) throw new InvalidArgumentError(SHARD_FORM);
  return parsed;
}
