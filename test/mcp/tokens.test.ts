import { expect, test } from 'vitest';
import { Tokens } from '../../src/mcp/tokens.js';
import { tempFolder } from '../support/project.js';
import { changed, SHOP } from '../support/shop.js';
import { auditOf, listening, overHttp, tokenFor } from './clients.js';

const OWN = 'the-token-of-the-variable';
const TARGET = { kind: 'finding', priority: 'P0', title: 'A', sample: [], candidate_files: [], validate: [] };
const HANDOFF = {
  schema_version: 'greenproof.handoff.v1',
  targets: [
    { ...TARGET, ids: ['for a person'], needs_person: true },
    { ...TARGET, ids: ['for an agent'], needs_person: false },
  ],
  must_stay_green: { scenarios: [], commands: [] },
  validate: ['greenproof gate --base main'],
};

test('a named token is stored hashed, does what its scopes allow, and ends with its leases when it is revoked', async () => {
  const repo = changed(SHOP, { 'agent/bot.mjs': 'export const answer = () => new Promise(() => {});' });
  const [url, token, wrong] = await Promise.all([
    listening(repo, { GREENPROOF_MCP_TOKEN: OWN }),
    tokenFor(repo, 'codex', 'queue'),
    repo.run(['token', 'create', 'other', '--scope', 'admin']),
  ]);
  expect(wrong).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('"admin" is no scope') });
  expect((await repo.run(['token', 'list', '--json'])).json()).toEqual({
    tokens: [{ name: 'codex', scopes: ['read', 'queue'], created_at: expect.any(String) }],
  });
  const [codex, owner] = await Promise.all([overHttp(url, token), overHttp(url, OWN)]);
  const tools = (await codex.client.listTools()).tools.map(({ name }) => name);
  expect(['submit_target', 'gate', 'repair'].filter((name) => tools.includes(name))).toEqual(['submit_target']);
  expect(await codex.ask('gate', { base: token })).toBe('This token lacks the scope run.');
  const { job_id } = await owner.ask('run_scenarios', { wait_seconds: 0 });
  expect(await codex.ask('cancel_job', { job_id })).toContain('A token cancels only its own');
  await owner.ask('cancel_job', { job_id });

  repo.write({ 'artifacts/reports/handoff.json': HANDOFF });
  const statuses = async () => (await owner.ask('list_targets')).targets.map(({ status }) => status);
  const { lease_id } = await codex.ask('claim_target');
  repo.write({ 'artifacts/reports/handoff.json': { ...HANDOFF, targets: [] } });
  expect(await codex.finish('submit_target', { lease_id })).toMatchObject({ outcome: 'obsolete' });
  repo.write({ 'artifacts/reports/handoff.json': HANDOFF });
  expect(await owner.finish('repair')).toContain('There is no coder');
  expect(await codex.ask('claim_target')).toMatchObject({ ids: ['for an agent'] });
  expect(await statuses()).toEqual(['needs_person', 'claimed']);
  const stored = [repo.read('.git/greenproof/mcp/tokens/codex.json'), repo.read('artifacts/reports/mcp-audit.jsonl')];
  expect(stored.join()).not.toContain(token.slice(4));
  expect((await repo.run(['token', 'revoke', 'codex'])).code).toBe(0);
  await expect(codex.ask('list_targets')).rejects.toThrow();
  expect(await statuses()).toEqual(['needs_person', 'open']);
  expect(auditOf(repo)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ tool: 'gate', caller: 'codex', refused: 'This token lacks the scope run.' }),
      expect.objectContaining({ tool: 'run_scenarios', caller: 'GREENPROOF_MCP_TOKEN', access: 'full' }),
      expect.objectContaining({ status: 401, refused: 'The bearer token is unknown or revoked.' }),
    ]),
  );
});

test('a name is taken once and is no path, and a new token of an old name is another caller', () => {
  const tokens = new Tokens(tempFolder());
  const old = tokens.create('ann', []);
  const { tokenId } = tokens.callerOf(old.token);
  expect(() => tokens.create('ann', ['run'])).toThrow('There is a token named ann already');
  expect(tokens.callerOf(old.token).scopes).toEqual(['read']);
  for (const name of ['../ann', 'GREENPROOF_MCP_TOKEN', 'stdio:1', '', 'a'.repeat(41)])
    expect(() => tokens.create(name, [])).toThrow('cannot name a token');
  expect(() => tokens.revoke('bob')).toThrow('There is no token named bob');
  tokens.revoke('ann');
  tokens.create('ann', []);
  expect([tokens.callerOf(old.token), tokens.isRevoked(tokenId)]).toEqual([undefined, true]);
});
