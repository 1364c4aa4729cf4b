const CRITERION_NAMES = 'AC|CA|AK|FR|NFR|RF|RNF|SC|REQ|КП';
const OTHER_NAMES =
  'R|C|T|TC|EC|US|BR|RN|(?:acceptance )?criteri(?:on|a)|requirement|crit[eé]rio|critère|requisito|kriterium|критерий';
const NUMBER = '[ _#-]{0,2}\\d{1,4}(?:[.-]\\d{1,3}){0,3}[a-z]?';
const AFTER = '(?: ?[:：)\\]】]{1,2} ?|[.．](?: |$)| [-–—] |$)';

const CRITERION_LABEL = new RegExp(`^[[(【]?(?:${CRITERION_NAMES})${NUMBER}(?:${AFTER}| )`, 'iu');
const OTHER_LABEL = new RegExp(`^[[(【]?(?:${OTHER_NAMES})${NUMBER}${AFTER}`, 'iu');
/** A bare `1.5` may be a quantity, so it goes only before a capitalised word. */
const NUMBER_LABEL =
  /^(?:#\d{1,3}[:.]? (?!(?:is|are|has|and|no longer) )|T\d{3} |\d{1,3}(?:\.\d{1,3}){0,3}[.)] |\d{1,2}(?:\.\d{1,2}){1,3}:? (?=\p{Lu}\p{Ll}))/u;
/** Code spans are matched too, so that a mark inside one is passed over. */
const MANUAL = /`[^`]*`| ?[([（【] ?manual ?[)\]）】]/gi;

/** The text starts with a label that only a criterion has, such as `AC1:` or `FR-001`. */
export function hasCriterionLabel(text: string): boolean {
  return CRITERION_LABEL.test(text);
}

/** Labels change when a list is renumbered, so they are no part of a requirement. */
export function withoutLabel(text: string): string {
  return text.replace(NUMBER_LABEL, '').replace(CRITERION_LABEL, '').replace(OTHER_LABEL, '');
}

export function withoutManualMark(text: string): string {
  const rest = text.replace(MANUAL, (match) => (match.startsWith('`') ? match : ''));
  return rest === text ? text : rest.replace(/^ ?[:：–—-]? | [–—-]$/g, '').trim();
}

export function hasManualMark(text: string): boolean {
  return withoutManualMark(text) !== text;
}
