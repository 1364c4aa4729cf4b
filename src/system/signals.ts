import { EXIT } from '../domain/exit-codes.js';

/** Long enough to write reports and a final status, and shorter than the 7.5 s that a runner allows. */
const GRACE_MS = 6000;

/**
 * A signal that is aborted on Ctrl-C, SIGTERM or a closed terminal, so that the work can end in order.
 * Where that takes too long the process exits anyway, which still runs every `atExit` clean-up.
 */
export function abortOnTermination(also?: AbortSignal): AbortSignal {
  const controller = new AbortController();
  const end = (): void => {
    controller.abort();
    setTimeout(() => process.exit(EXIT.BLOCKED), GRACE_MS).unref();
  };
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(name, end);
  also?.addEventListener('abort', end);
  return controller.signal;
}
