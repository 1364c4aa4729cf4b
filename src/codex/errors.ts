import { isObject } from '../domain/json.js';
import { BlockedError, type Boundary } from '../domain/problem.js';
import { excerpt } from '../domain/text.js';
import type { TurnError } from './protocol.js';

export type CodexBoundary = Extract<Boundary, `codex-${string}`>;

/** Codex could not do what was asked. */
export class CodexError extends BlockedError {
  constructor(
    readonly boundary: CodexBoundary,
    message: string,
    fix: string,
  ) {
    super({ boundary, message: `${boundary}: ${message}`, fix });
  }
}

/** The process or the socket is gone. */
export class ConnectionLost extends CodexError {
  constructor(message: string, fix = 'Run it again. If it recurs, read codex.jsonl in the report folder.') {
    super('codex-start-up', message, fix);
  }
}

/** A turn sent nothing for longer than it may. */
export class SilentTurn extends CodexError {
  constructor(limit: string) {
    super('codex-model', `The turn showed no sign of life for ${limit}`, 'Run it again, or raise "inactivity".');
  }
}

export const TESTED_VERSION = '0.177.3';
export const INSTALL_COMMAND = `npm install --global @openai/codex@${TESTED_VERSION}`;
export const WRONG_VERSION = `Use a version of Codex that Greenproof is tested with: ${INSTALL_COMMAND}`;

/** Each kind of failure: what tells it, what to call it, and what to do. */
const FAILURES: [sign: RegExp, boundary: CodexBoundary, cause: string, fix: string][] = [
  [
    /^(?:40[13]|unauthorized)\b/,
    'codex-credentials',
    'The model refused the key',
    'Check the key that api_key_env names.',
  ],
  [/^(?:usage|\w+Spend)LimitExceeded/, 'codex-credentials', 'The quota is used up', "Raise the account's limit."],
  [
    /^(?:429|rateLimitExceeded)\b/,
    'codex-model',
    'The model is rate-limited (429)',
    'Lower the concurrency, or run again later.',
  ],
  [/^(?:404|modelNotFound)\b/, 'codex-model', 'The model or its endpoint was not found', 'Check model and base_url.'],
  [
    /^(?:5\d\d|internalServerError|serverOverloaded)\b/,
    'codex-model',
    "The model's server failed (5xx)",
    'Run again later.',
  ],
  [/^contextWindowExceeded/, 'codex-model', "The model's context is full", 'Use a larger model, or a smaller change.'],
  [/^sandboxError/, 'codex-sandbox', 'The sandbox failed', 'Check that it can start.'],
  [
    /error sending request|connection (?:refused|failed)/i,
    'codex-model',
    'The model cannot be reached',
    'Check base_url and the proxy.',
  ],
  [/stream (?:disconnected|closed)/i, 'codex-model', "The model's stream was dropped", 'Run it again.'],
];

export function turnFailure(error: TurnError | null | undefined): CodexError {
  const { message = 'no reason was given', codexErrorInfo: info, additionalDetails } = error ?? {};
  // The status of an HTTP failure stands inside an object whose key varies.
  const [inner] = isObject(info) ? Object.values(info) : [];
  const evidence = [message, additionalDetails].filter(Boolean).join(': ');
  const signs = `${isObject(inner) ? inner.httpStatusCode : info} ${evidence}`;
  const [, boundary = 'codex-model', cause = 'The turn failed', fix = 'Check the model and its settings.'] =
    FAILURES.find(([sign]) => sign.test(signs)) ?? [];
  return new CodexError(boundary, `${cause}: ${excerpt(evidence, 600)}`, fix);
}
