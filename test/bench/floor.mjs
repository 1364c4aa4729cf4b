// The least that any harness must do: read the scenarios, make the calls and check the replies. It writes no report.
// Usage: node floor.mjs [URL CONCURRENCY], in a folder with scenarios/ and adapter.mjs.
import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { pathToFileURL } from 'node:url';

const [url, concurrency = 1] = process.argv.slice(2);
const post = (turn) =>
  new Promise((resolve, reject) => {
    request(url, { method: 'POST' }, async (response) => resolve(JSON.parse((await response.toArray()).join('')).reply))
      .on('error', reject)
      .end(JSON.stringify(turn));
  });
const send = url ? post : (await import(pathToFileURL('adapter.mjs'))).default().send;
const PASSES = {
  assistant_contains_all: (values, reply) => values.every((value) => reply.includes(value)),
  assistant_contains_any: (values, reply) => values.some((value) => reply.includes(value)),
  assistant_not_contains: (values, reply) => !values.some((value) => reply.includes(value)),
};

const queue = readdirSync('scenarios')
  .map((file) => JSON.parse(readFileSync(`scenarios/${file}`, 'utf8')))
  .values();
async function work() {
  for (const { turns } of queue) {
    for (const { user, checks } of turns) {
      const reply = await send({ text: user });
      if (!checks.every(({ type, values }) => PASSES[type](values, reply))) process.exitCode = 1;
    }
  }
}
await Promise.all(Array.from({ length: Number(concurrency) }, work));
