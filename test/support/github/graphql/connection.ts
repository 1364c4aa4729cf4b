/** GitHub puts a `type` beside the message of each error. */
export const graphError = (type, message) => Object.assign(new Error(message), { type });

/** A connection field over `records`. Its count needs no page size; its items do, which the schema does not say. */
export function connection(records, shape) {
  return (range) => {
    const part = (name) => () => slice(records, shape, range)[name];
    return { totalCount: records.length, pageInfo: part('pageInfo'), edges: part('edges'), nodes: part('nodes') };
  };
}

function slice(records, shape, { first, last, after, before }) {
  const size = first ?? last ?? 0;
  if (size < 1 || size > 100) throw new Error('A connection needs `first` or `last`, from 1 to 100');
  const [lower, upper] = [after ? indexOf(after) + 1 : 0, before ? indexOf(before) : records.length];
  const [start, end] = first ? [lower, Math.min(upper, lower + size)] : [Math.max(lower, upper - size), upper];
  const edges = records.slice(start, end).map((record, at) => ({ cursor: cursorOf(start + at), node: shape(record) }));
  const cursors = { startCursor: edges[0]?.cursor ?? null, endCursor: edges.at(-1)?.cursor ?? null };
  const pageInfo = { hasPreviousPage: start > 0, hasNextPage: end < records.length, ...cursors };
  return { pageInfo, edges, nodes: edges.map((edge) => edge.node) };
}

const cursorOf = (index) => btoa(`cursor:${index}`);
const indexOf = (cursor) => Number(atob(cursor).split(':')[1]);
