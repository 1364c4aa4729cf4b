import type { Role } from './headings.js';
import { anywhere, atStart, whole } from './pattern.js';

const RESULT = 'behaviou?rs?|results?|outcomes?|outputs?|state|situation';
const BETWEEN = '(?: \\S{1,20}){0,2} ';

const PRESENT = anywhere(
  `(?:current|actual|observed|existing|unexpected|faulty|wrong|incorrect)${BETWEEN}(?:${RESULT}|code|implementation)`,
  `what${BETWEEN}(?:wrong|happen(?:s|ed|ing)|see instead)`,
);
const WANTED = anywhere(
  `(?:expected|desired|intended|wanted|correct|ideal|target)${BETWEEN}(?:${RESULT})`,
  `(?:what|how|${RESULT})(?: \\S{1,20}){0,4} expect(?:ed|ing)?|what should${BETWEEN}(?:happen|do|see)`,
);

/** By what a heading is about, whatever else it says. The first that fits decides. */
const TOPICS: readonly (readonly [Role, RegExp])[] = [
  ['steps', anywhere('repro(?:duc\\p{L}{1,8})?|steps to (?:replicate|recreate|trigger)')],
  [
    'consent',
    anywhere(
      '(?:before|prior to) (?:you )?(?:fil|submit|open|post|report|creat)\\p{L}{0,5}|^(?:have|did|are|will) you',
      `(?:submission|readiness|issue|report|reporter|pull request|pr)${BETWEEN}check(?:list|s)|i (?:have|confirm|agree)`,
    ),
  ],
  [
    'aside',
    whole(
      '(?:my|your|test)? ?(?:environment|system|setup|machine|device|version)s?(?: (?:details|info(?:rmation)?|used))?',
    ),
  ],
  ['rejected', anywhere('alternatives|not in scope|out of scope')],
  ['goal', atStart(`what${BETWEEN}(?:want|like|need|propos)\\p{L}{0,3}(?! to (?:ask|report))`)],
  [
    'aside',
    anywhere(
      '^(?:which|what|where)(?: \\S{1,20}){0,3} (?:versions?|os|browsers?|platforms?)|^which|affected|^do you want to (?:request|report)',
    ),
  ],
];

/** Nouns that name no section by themselves, but do at the end of a phrase. */
const HEAD_NOUNS: readonly (readonly [Role | 'any', RegExp])[] = [
  ['any', / (?:types|components|tests|design|configuration)$/],
  ['part', /(?:^| )(?:fix(?:es)?|features|remediation|recommendations?)$/],
  ['part', /^(?:proposed|requested|suggested|needed|required|desired) |(?:^| )(?:needed|required)$/],
  ['aside', /(?:^| )(?:info(?:rmation)?|setup|devices?|machine|packages?|stack|locations?|messages?)$/],
  ['context', /(?:^| )(?:benefits?|advantages|pros|cons|concerns|issues?|findings|analysis|evidence|tried|far|art)$/],
];

/** The role of a heading that speaks of what happens or should, of steps, or of the report itself. */
export function roleByTopic(text: string): Role | undefined {
  const topic = TOPICS.find(([, pattern]) => pattern.test(text))?.[0];
  const [isPresent, isWanted] = [PRESENT.test(text), WANTED.test(text)];
  if (topic === 'steps' || !(isPresent || isWanted)) return topic;
  // "Current and expected behaviour" holds both, and only the wording tells them apart.
  if ((isWanted || /\bfeature\b/i.test(text)) && /\b(?:current|actual)\b/i.test(text)) return 'context';
  return isWanted ? 'expected' : 'actual';
}

/** The role of a short noun phrase, given in lower case. `any` is a form's field alone, and a topic with more words. */
export function roleByHeadNoun(phrase: string): Role | 'any' | undefined {
  return HEAD_NOUNS.find(([, pattern]) => pattern.test(phrase))?.[0];
}
