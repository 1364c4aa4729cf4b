import { randomBytes, randomUUID, timingSafeEqual } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { BlockedError, codeOf } from '../domain/problem.js';
import { excerpt } from '../domain/text.js';
import { digest } from '../system/hash.js';
import { type Caller, SCOPES, type Scope } from './callers.js';
import { readRecords } from './records.js';

const MAX_TOKENS = 100;
/** It is also a file's name, on systems that ignore case too. The server's own callers cannot have this form. */
const NAME = /^[a-z0-9][a-z0-9._-]{0,39}$/;

/** All that is shown of a token after its creation. */
export interface TokenFacts {
  name: string;
  scopes: Scope[];
  created_at: string;
}

const storedSchema = z.object({
  id: z.string(),
  name: z.string().regex(NAME),
  scopes: z.array(z.enum(SCOPES)),
  created_at: z.string(),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
});

/** The named tokens of a repository. They are read at each request, so a revocation needs no restart. */
export class Tokens {
  readonly #folder: string;

  constructor(stateFolder: string) {
    this.#folder = join(stateFolder, 'tokens');
  }

  /** Only the hash is stored. A token is random and long, so a slow hash would add nothing. */
  create(name: string, wanted: readonly Scope[]): TokenFacts & { token: string } {
    const file = this.#fileOf(name);
    if (this.list().length >= MAX_TOKENS)
      throw new BlockedError({ message: `There are ${MAX_TOKENS} tokens already`, fix: 'Revoke one first.' });
    const token = `gpm_${randomBytes(32).toString('base64url')}`;
    const scopes = SCOPES.filter((scope) => scope === 'read' || wanted.includes(scope));
    const facts = { name, scopes, created_at: new Date().toISOString() };
    mkdirSync(this.#folder, { recursive: true });
    try {
      const stored = JSON.stringify({ id: randomUUID(), ...facts, sha256: hashOf(token) });
      writeFileSync(file, stored, { flag: 'wx', mode: 0o600 });
    } catch (cause) {
      if (codeOf(cause) !== 'EEXIST') throw cause;
      const fix = 'Revoke it first, or choose another name.';
      throw new BlockedError({ message: `There is a token named ${name} already`, fix }, { cause });
    }
    return { ...facts, token };
  }

  list(): TokenFacts[] {
    return this.#stored().map(({ name, scopes, created_at }) => ({ name, scopes, created_at }));
  }

  revoke(name: string): void {
    const file = this.#fileOf(name);
    if (!existsSync(file))
      throw new BlockedError({ message: `There is no token named ${name}`, fix: 'See greenproof token list.' });
    rmSync(file);
  }

  callerOf(token: string): Caller | undefined {
    const found = this.#stored().find(({ sha256 }) => hasHash(token, sha256));
    return found && { name: found.name, scopes: found.scopes, tokenId: found.id };
  }

  isRevoked(tokenId: string): boolean {
    return !this.#stored().some(({ id }) => id === tokenId);
  }

  #stored(): z.output<typeof storedSchema>[] {
    return readRecords(this.#folder, storedSchema);
  }

  #fileOf(name: string): string {
    if (NAME.test(name)) return join(this.#folder, `${name}.json`);
    throw new BlockedError({
      message: `"${excerpt(name, 60)}" cannot name a token`,
      fix: 'Use up to 40 lower-case letters, digits, dots, dashes and underscores, and start with a letter or a digit.',
    });
  }
}

export function hashOf(token: string): string {
  return digest(Buffer.from(token));
}

export function hasHash(token: string, sha256: string): boolean {
  return timingSafeEqual(Buffer.from(hashOf(token)), Buffer.from(sha256));
}
