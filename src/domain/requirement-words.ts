import type { Requirement, RequirementKind } from './requirement.js';
import { stemsBeyond, stemsOf } from './stems.js';

// What the reader of issues, coverage and proof all have to know of a requirement's wording.

/** The words that give a requirement its kind, and say nothing of what it is about. */
const WORDS_OF_KIND: Partial<Record<RequirementKind, string>> = {
  keep: `still existing current continue keep remain stay preserve work unchanged unaffected intact same before today behave
    behaviour result regress regression everything all else other functionality`,
  tests: `test spec case suite cover coverage verify exercise assert check add write extend update new more unit integration
    regression e2e end automated focused targeted relevant behaviour scenario both`,
};

const REWRITES = 'refactor|restructur|reorgani[sz]|extract|inlin|deduplicat';
const REFACTORING = new RegExp(
  `^(?:refactor|restructure|inline)\\b(?!:)|\\b(?:is|are|be) refactored\\b|(?:^|\\b(?:is|are|be) )(?:${REWRITES}|split|mov)\\w* (?:.{1,80} )?(?:in)?to (?:an?|one|its own) (?:\\S+ ){0,2}(?:helper|function|method|class|module|hook|component)\\b`,
  'i',
);
const REWRITING = new RegExp(
  `\\b(?:uses?|using|${REWRITES}|rewrit|reimplement|simplif|split|replac|mov|shar|clean)\\w*`,
  'i',
);
const SAME_RESULTS =
  /[,;]? (?:and |but )?(?:with the same (?:results?|behaviou?r|output)(?: as (?:before|today))?|with(?:out| no) (?:any )?(?:chang(?:e|ing) (?:in |of |to )?(?:its |the )?(?:behaviou?r|results?|output)|(?:behaviou?r(?:al)?|functional) changes?)|(?:its |the )?(?:behaviou?r|output|results?) (?:is |are |stays? |remains? )?(?:unchanged|the same))\.?$/i;

/** The stems that say what a requirement is about. */
export function topicOf({ text, kind }: Pick<Requirement, 'text' | 'kind'>): string[] {
  const words = WORDS_OF_KIND[kind];
  return words === undefined ? stemsOf(text) : stemsBeyond(text, words);
}

/** Whether it asks for other code with the same results. */
export function isRefactoring(text: string): boolean {
  const rest = text.replace(SAME_RESULTS, '');
  const asksForMore =
    /\b(?:so that|so it|to (?:support|allow|handle|fix|return|accept|enable)|and (?:add|fix)\w*|now)\b|[;.] /i;
  return !asksForMore.test(rest) && (REFACTORING.test(rest) || (rest !== text && REWRITING.test(rest)));
}
