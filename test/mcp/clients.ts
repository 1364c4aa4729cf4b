import { join } from 'node:path';
import { Client as NewClient, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { onTestFinished, vi } from 'vitest';
import { CLEAN_ENV, DIST } from '../support/project.js';

export const NEWEST = '2026-07-28';

export const serverIn = ({ folder }) => ({
  command: process.execPath,
  args: [join(DIST, 'cli.js'), 'mcp'],
  cwd: folder,
  env: CLEAN_ENV,
});

/** `ask` gives a tool's answer, or the text of its refusal. `finish` also polls the job, and gives its result. */
async function opened(client, transport, callTool) {
  await client.connect(transport);
  onTestFinished(() => client.close());
  const ask = async (name, input = {}, options = undefined) => {
    const { isError, content, structuredContent } = await callTool({ name, arguments: input }, options);
    return isError ? content[0].text : structuredContent;
  };
  const finish = async (name, input) => {
    let job = await ask(name, input);
    while (['starting', 'running'].includes(job.status)) job = await ask('get_job', { job_id: job.job_id });
    return job.result ?? job.error ?? job;
  };
  return { client, ask, finish };
}

/** A client of the SDK's first version, which speaks the revisions of 2025. */
export function connect(transport) {
  const client = new Client({ name: 'test', version: '1' });
  return opened(client, transport, (call, options) => client.callTool(call, undefined, options));
}

/** A client that speaks only the newest revision. */
export function connectNewest(transport) {
  const client = new NewClient({ name: 'test', version: '2' }, { versionNegotiation: { mode: { pin: NEWEST } } });
  return opened(client, transport, (call, options) => client.callTool(call, options));
}

export const overHttp = (url, token) =>
  connectNewest(
    new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers: { authorization: `Bearer ${token}` } } }),
  );

/** Starts `mcp --http`, and gives its address. */
export function listening(repo, env = {}) {
  const { child, finished } = repo.start(['mcp', '--http'], { env });
  onTestFinished(() => child.kill() && finished);
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  return vi.waitUntil(() => /Listening on (\S+)\n/.exec(log)?.[1], { timeout: 60_000 });
}

export async function tokenFor(repo, name, scope) {
  return (await repo.run(['token', 'create', name, '--scope', scope])).stdout.trim();
}

export function auditOf(repo) {
  return repo
    .read('artifacts/reports/mcp-audit.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
