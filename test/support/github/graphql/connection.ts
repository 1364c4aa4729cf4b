/** GitHub puts a `type` beside the message of each error. */
export const graphError = (type, message) => Object.assign(new Error(message), { type });

/** The first page of a connection over `records`. It needs a size, which the schema does not say. */
export function connection(records, shape) {
  return ({ first = 0, last, after, before }) => {
    if (last ?? after ?? before) throw new Error('`last`, `after` and `before` are not modelled');
    if (first < 1 || first > 100) throw new Error('A connection needs `first`, from 1 to 100');
    return { nodes: records.slice(0, first).map((record) => shape(record)) };
  };
}
