/** What a token may do. Every token may `read`, since each job has to be polled. */
export const SCOPES = ['read', 'run', 'queue', 'repair'] as const;

export type Scope = (typeof SCOPES)[number];

/** Who makes a call. */
export interface Caller {
  /** A token's name, the variable that holds it, or `stdio:` and the server's process id. */
  name: string;
  scopes: readonly Scope[];
  /** Of a named token. It tells the token from an earlier one of the same name. */
  tokenId?: string;
  /** It is whoever started the server, and may cancel the jobs of others. */
  isOwner?: boolean;
}

export function ownerNamed(name: string): Caller {
  return { name, scopes: SCOPES, isOwner: true };
}

export function isSameCaller(a: Caller, b: Caller): boolean {
  return a.name === b.name && a.tokenId === b.tokenId;
}

export function isReadOnly({ scopes }: Caller): boolean {
  return scopes.every((scope) => scope === 'read');
}
