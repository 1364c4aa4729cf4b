import * as z from 'zod';
import { formatPath, isObject, parsePath, valueAt } from '../../domain/json.js';
import { text } from '../../system/documents/fields.js';
import { reject } from '../../system/documents/validate.js';
import { matcherFaults } from '../matching/matcher-faults.js';
import { describeMismatch, mismatchesOf, showValue } from '../matching/values.js';
import type { CheckKind } from './check-kind.js';

export const dataMatches: CheckKind<'data_matches'> = {
  schema: z
    .strictObject({
      type: z.literal('data_matches'),
      path: text.optional().describe('Where in the data to look, such as entries[0].id. Default: all of it.'),
      data: z.unknown().nonoptional().describe('What must be there. Values may be matchers.'),
    })
    .describe("The reply's data contains this.")
    .superRefine(({ path }, context) => {
      if (path && !parsePath(path)) reject(context, 'is not a path', 'Write it as entries[0].id.', ['path']);
    }),
  expected: ({ path, data }) => `the data${path ? ` at ${path}` : ''} matches ${showValue(data)}`,
  evaluate(check, { data, advice }) {
    if (data === undefined) {
      const hint = advice?.data ?? 'return it from the adapter, as { reply, data }';
      return { passed: false, detail: 'the reply has no data', hint, cause: 'the reply has no data' };
    }
    const path = parsePath(check.path ?? '') ?? [];
    const mismatches = mismatchesOf(check.data, valueAt(data, path), path);
    if (!mismatches[0]) return { passed: true, detail: 'the data matches' };
    const detail = `data differs${mismatches[0].path.length > 0 ? ' at' : ':'} ${mismatches.slice(0, 5).map(describeMismatch).join('; ')}`;
    return { passed: false, detail, cause: `wrong data at ${formatPath(mismatches[0].path) || 'the top'}` };
  },
  prepare: ({ data }) => matcherFaults(data, ['data']),
  cannotFail: ({ data }) => (isObject(data) && Object.keys(data).length === 0 ? 'any object contains {}' : undefined),
};
