export function secondaryLimit(retryAfter, status = 403) {
  const body = { message: 'You have exceeded a secondary rate limit. Please wait before you try again.' };
  return { status, body, headers: retryAfter === null ? {} : { 'retry-after': String(retryAfter) } };
}

/** `applied` faults strike after the request has taken effect. */
const FAULTS = {
  429: (retryAfter) => secondaryLimit(retryAfter, 429),
  403: () => ({ status: 403, body: { message: 'Resource not accessible by integration' } }),
  'secondary-limit': (retryAfter) => secondaryLimit(retryAfter),
  'primary-limit': (retryAfter) => ({
    status: 403,
    body: { message: 'API rate limit exceeded for installation.' },
    headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + retryAfter) },
  }),
  abuse: (retryAfter) => ({
    ...secondaryLimit(retryAfter, 422),
    body: { message: 'Validation Failed', errors: [{ code: 'abuse', field: 'base', message: 'Submitted too fast' }] },
  }),
  drop: () => ({ connection: 'close', applied: true }),
  reset: () => ({ connection: 'close' }),
  hang: () => ({ connection: 'hang' }),
};

function replyFor(fault, retryAfter) {
  if (typeof fault === 'object') return fault;
  if (FAULTS[fault]) return FAULTS[fault](retryAfter);
  if (typeof fault === 'number') return { status: fault, body: { message: `Injected ${fault}` } };
  throw new Error(`A fault is a status, a reply or one of ${Object.keys(FAULTS).join(', ')}, not ${fault}`);
}

/** Faults and callbacks that tests aim at requests. */
export function createInterference(operations) {
  const hooks = [];
  const faults = [];
  const rule = (match, { nth = 1, times = 1 }, fire) => {
    const matches = matcher(match, operations);
    const counts = { seen: 0, fired: 0 };
    const isDue = (request) => matches(request) && ++counts.seen >= nth && counts.fired < times && ++counts.fired > 0;
    return { counts, isDue, fire };
  };
  return {
    before(match, callback, options = {}) {
      hooks.push(rule(match, options, callback));
      return hooks.at(-1).counts;
    },
    fail(match, fault, { retryAfter = 0, applied, ...options } = {}) {
      // Built once now, so that a misspelt fault fails where the test names it.
      replyFor(fault, retryAfter);
      faults.push(rule(match, options, () => ({ applied, ...replyFor(fault, retryAfter) })));
      return faults.at(-1).counts;
    },
    /** Runs the callbacks that are due, and gives the fault that is due, if any. */
    async meet(request) {
      for (const hook of hooks.filter((one) => one.isDue(request))) await hook.fire(request);
      return faults.find((fault) => fault.isDue(request))?.fire();
    },
  };
}

function matcher(match, operations) {
  if (match === 'git') return (request) => request.operation === 'git';
  const matches = apiMatcher(match, operations);
  return (request) => request.operation !== 'git' && matches(request);
}

function apiMatcher(match, operations) {
  if (typeof match === 'function') return match;
  if (match instanceof RegExp) return (request) => `${request.method} ${request.path}`.search(match) >= 0;
  if (match === '*') return () => true;
  if (!operations.includes(match)) throw new Error(`No operation ${match}; there are ${operations.join(', ')}`);
  return (request) => request.operation === match;
}
