import { defaultSettings } from '../../src/config/schema.js';
import { decide } from '../../src/verdict/decide.js';

export const PROVEN = { kind: 'proven', ref: 'ships', detail: 'fails when `shipping` has its old body', probed: true };
export const WEAK = {
  kind: 'weak',
  ref: 'loads',
  path: 'test/ship.test.mjs',
  detail: 'passes when `shipping` has its old body',
  fix: 'Assert what `shipping` returns.',
  probed: true,
};

export const survivor = (before, after) => ({
  id: 'f1',
  priority: 'P1',
  rule: 'proof/untested-change',
  path: 'src/ship.mjs',
  line: 1,
  message: `No check notices this fault.\n- ${before}\n+ ${after}`,
});

/** A requirement with this evidence and these weak claims. */
export const requirementWith = (references, index = 0) => ({
  id: `1-${index}`,
  issue: '1',
  text: `Shipping rule ${index}`,
  kind: 'behaviour',
  manual: false,
  source: { kind: 'criteria' },
  evidence: references.filter(({ kind }) => kind !== 'weak'),
  gaps: references.filter(({ kind }) => kind === 'weak'),
  claim_with: {},
});

/** The verdict on requirements, each given as the list of what was found for it. */
export function verdictWith(requirements, { policy = {}, ...more } = {}) {
  const ran = { state: 'ran', summary: 'ran', problems: [] };
  return decide({
    ...{ base: 'a'.repeat(40), head: 'b'.repeat(40), uncommitted: false },
    policy: { ...defaultSettings().gate, ...policy },
    stages: { repair: ran, confirm: ran, verify: ran, review: ran },
    coverage: {
      issues: [{ id: '1', title: 'Shipping' }],
      requirements: requirements.map(requirementWith),
      problems: [],
    },
    ...{ findings: [], examProblems: [], waivers: [], attestations: [], notes: [] },
    ...more,
  });
}
