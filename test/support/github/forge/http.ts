import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { authenticate } from './access.js';
import { answerGit, GIT_PATH } from './git-http.js';
import { Refusal } from './replies.js';

/** Serves `state` on loopback. The dialect's `route` names each request's operation and how to answer it. */
export async function listen(state, interference) {
  const log = { requests: [], gitRequests: [] };
  const server = createServer(async (incoming, response) => {
    try {
      await exchange(await readRequest(state, incoming), response, { log, interference });
    } catch (error) {
      if (!incoming.complete) return response.destroy();
      state.violations.push(`${incoming.method} ${incoming.url}: the server or a callback threw ${error.stack}`);
      send(response, { status: 500, body: { message: error.message } });
    }
  });
  // The default would close idle connections while a slow test is about to reuse them.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  state.url = `http://127.0.0.1:${server.address().port}`;
  state.apiUrl = state.url + state.dialect.apiPath;
  const close = () => new Promise((done) => server.close(() => done()).closeAllConnections());
  return { ...log, close };
}

async function readRequest(state, incoming) {
  const { method, headers } = incoming;
  const url = new URL(incoming.url, state.url);
  const bytes = await buffer(incoming);
  const request = { state, method, url, path: url.pathname, query: Object.fromEntries(url.searchParams), headers };
  request.authorizations = incoming.headersDistinct.authorization ?? [];
  request.violate = (reason) => state.violations.push(`${method} ${request.path}: ${reason}`);
  if (GIT_PATH.test(request.path)) return { ...request, bytes, operation: 'git', answer: answerGit };
  return { ...request, body: parseBody(bytes), ...state.dialect.route(method, request.path) };
}

function parseBody(bytes) {
  if (bytes.length === 0) return undefined;
  try {
    return JSON.parse(bytes);
  } catch {
    // Left as text, which no operation's schema accepts.
    return bytes.toString();
  }
}

async function exchange(request, response, { log, interference }) {
  const { operation, method, path, query, body, headers } = request;
  const entry = { operation, method, path, query, body, headers, status: undefined };
  (operation === 'git' ? log.gitRequests : log.requests).push(entry);
  const fault = await interference.meet(entry);
  if (fault?.applied) await answer(request);
  const reply = fault ?? (await answer(request));
  entry.status = reply.status ?? 0;
  if (reply.connection === 'close') response.destroy();
  else if (reply.connection !== 'hang') send(response, reply);
}

async function answer(request) {
  try {
    if (request.operation === 'git') return await request.answer(request);
    return await request.answer({ ...request, token: authenticate(request.state, request.headers.authorization) });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.violation) request.violate(error.violation);
    return error.reply;
  }
}

function send(response, { status, headers, body }) {
  const isRaw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
  const type = isRaw ? 'text/plain' : 'application/json';
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, ...headers });
  response.end(isRaw ? body : JSON.stringify(body));
}
