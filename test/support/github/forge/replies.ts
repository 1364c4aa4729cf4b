/** Thrown to answer with an error. A `violation` is one that a correct client never provokes. */
export class Refusal extends Error {
  constructor(status, message, { errors, headers, violation } = {}) {
    super(message);
    this.reply = { status, headers, body: { message, ...(errors && { errors }), status: String(status) } };
    this.violation = violation;
  }
}

export const ok = (body, headers = {}) => ({ status: 200, body, headers });
export const created = (body) => ({ status: 201, body });

/** A 422 that the client could not have foreseen, such as a repository setting. */
export const unprocessable = (reason) => new Refusal(422, 'Unprocessable Entity', { errors: [reason] });

/** A 422 that the client should have avoided. It is recorded, so that a fallback cannot hide the fault. */
export const invalid = (reason) => new Refusal(422, 'Unprocessable Entity', { errors: [reason], violation: reason });

export const notModelled = (what) => new Refusal(501, 'Not modelled', { violation: `${what} is not modelled` });

export function found(value) {
  if (!value) throw new Refusal(404, 'Not Found');
  return value;
}

/** One page of `items`, and the `Link` header that leads to the others. */
export function pageOf(items, request, size) {
  const page = Math.max(1, Number(request.query.page) || 1);
  const last = Math.max(1, Math.ceil(items.length / size));
  const targets = { ...(page > 1 && { prev: page - 1, first: 1 }), ...(page < last && { next: page + 1, last }) };
  const link = Object.entries(targets).map(([rel, number]) => `<${withPage(request.url, number)}>; rel="${rel}"`);
  return { items: items.slice((page - 1) * size, page * size), headers: link.length ? { link: link.join(', ') } : {} };
}

function withPage(url, page) {
  const target = new URL(url);
  target.searchParams.set('page', page);
  return target;
}
