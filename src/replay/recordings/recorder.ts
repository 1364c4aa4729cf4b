import { setMaxListeners } from 'node:events';
import type { ServerResponse } from 'node:http';
import { BlockedError, codeOf, messageOf, type Problem } from '../../domain/problem.js';
import type { RecordingUse } from '../../domain/result.js';
import { within } from '../../system/time.js';
import type { RecordingFolder, StoredRecording } from './folder.js';
import type { Matcher } from './matching.js';
import { explainMiss } from './nearest.js';
import type { RecordingPlan } from './plan.js';
import { bytesOf, type RecordedRequest, type RecordedResponse, SCHEMA_VERSION } from './recording.js';
import { type CallHandler, type ModelCall, refuse } from './server.js';
import { forward, relay } from './upstream.js';

const MAX_MISSES = 5;
/** An SDK stops reading at a stream's last event, a moment before its end. */
const TIME_TO_FINISH = 2000;
const RECORD_IT = 'With a key, record it: greenproof run --record';

export interface RecorderInput {
  mode: RecordingPlan['mode'];
  folder: RecordingFolder;
  stored: readonly StoredRecording[];
  matcher: Matcher;
  /** The agent was given a stand-in for each key. */
  hasNoKey: boolean;
  /** Ends the run as BLOCKED. */
  stop(problem: Problem): void;
}

/** Answers the model calls of one run, from recordings or from the model. */
export class Recorder implements CallHandler {
  readonly use: RecordingUse = { replayed: 0, live: 0, misses: [] };
  /** The keys of the calls that went to the model and brought no answer to keep. */
  readonly unanswered = new Set<string>();
  readonly #answers = new Map<string, RecordedResponse>();
  readonly #underWay = new Map<string, Promise<unknown>>();
  readonly #closing = new AbortController();

  constructor(readonly input: RecorderInput) {
    setMaxListeners(0, this.#closing.signal);
    for (const { request, response } of input.stored) this.#answers.set(input.matcher.keyOf(request), response);
  }

  async answer(call: ModelCall): Promise<void> {
    const { matcher, mode } = this.input;
    const request = matcher.storedRequest(call.request);
    const key = matcher.keyOf(request);
    // Conversations that start alike must get the same answer, or only one of them could be replayed to its end.
    while (this.#underWay.has(key)) await this.#underWay.get(key);
    const known = this.#answers.get(key);
    if (known) return this.#replay(call, known);
    if (mode === 'record') return this.#record(call, request, key);
    const miss = this.#explain(request);
    if (mode === 'offline') throw new BlockedError({ message: miss, fix: RECORD_IT });
    const answer = await this.#goLive(call);
    if (this.input.hasNoKey && [401, 403].includes(answer.statusCode ?? 0))
      throw new BlockedError({ message: `${miss}. There is no key to ask the model with`, fix: RECORD_IT });
    await relay(answer, call.response);
  }

  /** A model that cannot be reached is the agent's to deal with, as it would be without a recorder. */
  fail(thrown: unknown, response: ServerResponse): void {
    if (thrown instanceof BlockedError) {
      for (const problem of thrown.problems) this.input.stop(problem);
      refuse(response, 400, thrown.message);
    } else refuse(response, 502, `The recorder got no answer from the model (${codeOf(thrown) ?? messageOf(thrown)}).`);
  }

  async close(): Promise<void> {
    await within(TIME_TO_FINISH, Promise.all(this.#underWay.values()));
    this.#closing.abort();
  }

  #replay({ request, response }: ModelCall, known: RecordedResponse): void {
    this.use.replayed++;
    const { status, content_type, ...content } = this.input.matcher.answerFor(request, known);
    response.writeHead(status, content_type ? { 'content-type': content_type } : {}).end(bytesOf(content));
  }

  #record(call: ModelCall, request: RecordedRequest, key: string): Promise<void> {
    const work = this.#askAndKeep(call, request, key);
    this.#underWay.set(
      key,
      work.catch(() => {}).then(() => this.#underWay.delete(key)),
    );
    return work;
  }

  /** A refusal, such as a rate limit, is passed on and not kept. The SDK's retry is then recorded. */
  async #askAndKeep(call: ModelCall, request: RecordedRequest, key: string): Promise<void> {
    const { folder, matcher } = this.input;
    this.unanswered.add(key);
    const answer = await this.#goLive(call);
    const body = await relay(answer, call.response);
    const { statusCode = 0, headers } = answer;
    if (statusCode >= 300) return;
    const response = matcher.storedResponse(statusCode, headers['content-type'], body);
    folder.write(key, { schema_version: SCHEMA_VERSION, request, response });
    this.#answers.set(key, response);
    this.unanswered.delete(key);
  }

  #goLive({ url, request }: ModelCall): ReturnType<typeof forward> {
    this.use.live++;
    return forward(url, request, this.#closing.signal);
  }

  /** Finding the nearest reads all recordings, so only the first few misses get that. */
  #explain(request: RecordedRequest): string {
    const { misses } = this.use;
    if (misses.length >= MAX_MISSES) return `No recording answers a call of ${request.upstream}`;
    const miss = explainMiss(request, this.input.stored);
    misses.push(miss);
    return miss;
  }
}
