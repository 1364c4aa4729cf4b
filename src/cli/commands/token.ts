import { EXIT } from '../../domain/exit-codes.js';
import type { CommonOptions } from '../../domain/options.js';
import { BlockedError } from '../../domain/problem.js';
import { excerpt } from '../../domain/text.js';
import { SCOPES, type Scope } from '../../mcp/callers.js';
import { stateFolderOf } from '../../mcp/records.js';
import { type TokenFacts, Tokens } from '../../mcp/tokens.js';
import { printable } from '../../reports/plain-text.js';
import { requireRepository } from '../../system/git/change.js';
import type { Invocation } from '../invocation.js';

export default async function token(
  { scope }: CommonOptions & { scope?: string[] },
  { terminal, workspace }: Invocation,
  [action, name]: string[],
): Promise<number> {
  const usage = (message: string): BlockedError =>
    new BlockedError({ message, fix: 'Run it with --help for the usage.' });
  if (scope && action !== 'create') throw usage('Only "token create" takes --scope');
  if (action === 'list' && name !== undefined) throw usage('"token list" takes no name');
  if (action !== 'list' && name === undefined) throw usage(`"token ${action}" needs the token's name`);
  const tokens = new Tokens(await stateFolderOf(await requireRepository(workspace.cwd, workspace.env)));
  if (name === undefined) {
    const listed = tokens.list();
    terminal.print(printable(tableOf(listed)));
    terminal.result({ tokens: listed });
  } else if (action === 'create') {
    const created = tokens.create(name, scopesIn(scope ?? []));
    terminal.remark(`Created the token ${name} with the scopes ${created.scopes.join(', ')}. It is shown only once.`);
    if (!terminal.json) terminal.print(created.token);
    terminal.result(created);
  } else {
    tokens.revoke(name);
    terminal.print(`Revoked the token ${name}.`);
    terminal.result({ revoked: name });
  }
  return EXIT.PASS;
}

function scopesIn(values: readonly string[]): Scope[] {
  return values
    .flatMap((value) => value.split(','))
    .map((name) => {
      const scope = SCOPES.find((known) => known === name.trim());
      if (scope) return scope;
      throw new BlockedError({
        message: `"${excerpt(name, 60)}" is no scope`,
        fix: `Name any of ${SCOPES.join(', ')}.`,
      });
    });
}

function tableOf(tokens: readonly TokenFacts[]): string {
  const width = Math.max(...tokens.map(({ name }) => name.length));
  const rows = tokens.map(
    ({ name, scopes, created_at }) => `${name.padEnd(width)}  ${created_at}  ${scopes.join(',')}`,
  );
  return rows.join('\n') || 'There are no tokens. Make one with: greenproof token create NAME --scope queue';
}
