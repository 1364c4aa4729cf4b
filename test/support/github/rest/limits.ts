import { invalid, ok, pageOf } from '../forge/replies.js';

/** A page of a list: 30 items unless asked, and never more than 100. */
export function paged(request, records, shape, wrap = (items) => items) {
  const { items, headers } = pageOf(records, request, Math.min(Number(request.query.per_page) || 30, 100));
  return ok(wrap(items.map((item) => shape(item))), headers);
}

export function checkLength(text = '') {
  if ([...text].length > 65_536) throw invalid('Body is too long (maximum is 65536 characters)');
}

export function checkBody(text = '') {
  if (text.trim() === '') throw invalid('Body cannot be blank');
  checkLength(text);
}
