import { ok, pageOf } from '../github/forge/replies.js';

/** A page of a list. The size is `limit`, at most 50; `per_page` means nothing here. */
export function paged(request, records, shape, { link = true } = {}) {
  const { items, headers } = pageOf(records, request, Math.min(Number(request.query.limit) || 30, 50));
  const body = items.map((item) => shape(item));
  return ok(body, { ...(link && headers), 'x-total-count': String(records.length) });
}
