import type { JsonObject } from '../domain/json.js';

/** Up to this many, the items of a list are indented like the rest. Beyond, each takes one line. */
const MAX_INDENTED = 100;

/** An object as JSON, in pieces, so that a report with very many results is never one string. */
export function* jsonPieces(document: JsonObject): Generator<string> {
  let separator = '{';
  for (const [key, value] of Object.entries(document)) {
    if (value === undefined) continue;
    yield `${separator}\n  ${JSON.stringify(key)}: `;
    separator = ',';
    if (Array.isArray(value) && value.length > MAX_INDENTED) {
      for (const [index, item] of value.entries()) yield `${index === 0 ? '[' : ','}\n    ${JSON.stringify(item)}`;
      yield '\n  ]';
    } else {
      yield JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
    }
  }
  yield '\n}\n';
}
