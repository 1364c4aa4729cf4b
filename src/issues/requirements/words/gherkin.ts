import { anywhere, atStart } from './pattern.js';

export type Step = 'given' | 'when' | 'then' | 'and';

const GIVEN =
  'given|dad[oa]s?|étant donnée?s?|etant donnée?s?|soit|sachant|angenommen|gegeben|дано|допустим|пусть|' +
  '假如|假设|假設|假定|给定|給定|前提(?!条件)|조건(?=[ :：])|먼저|주어진';
const WHEN = 'when|cuando|quando|quand|lorsque?|wenn|когда|если|当(?!前)|當(?!前)|もし|만일|만약';
const THEN = 'then|entonces|então|entao|alors|dann|тогда|то|那么|那麼|则|則|ならば|그러면';
const AND =
  'and|but|y|pero|e|mas|et|mais|und|aber|и|но|а|而且|并且|並且|同时|但是|且|かつ|しかし|但し|ただし|그리고|하지만|단(?=[ ,])';

const STEPS: readonly (readonly [Step, RegExp])[] = [
  ['given', atStart(GIVEN)],
  ['when', atStart(WHEN)],
  ['then', atStart(THEN)],
  ['and', atStart(`(?:${AND})(?!-)`)],
];
const HOLDS_WHEN = anywhere(WHEN);
const HOLDS_THEN = anywhere(THEN);

const SCENARIO =
  'scenario(?: outline| template)?|esquema del escenario|escenario|esquema do cenário|cen[aá]rio|plan du scénario|' +
  'scénario|szenario(?:grundriss)?|структура сценария|сценарий|场景(?:大纲)?|場景|シナリオ(?:アウトライン)?|시나리오(?: 개요)?';
const TITLE = new RegExp(`^(?:(?:${SCENARIO})(?: ?#?\\d{1,3} ?[:：.)–—-]?| ?[:：]| [–—-])|example:) ?`, 'iu');
const BACKGROUND = atStart(
  '(?:background|antecedentes|contexto|contexte|grundlage|hintergrund|предыстория|背景|배경) ?[:：]',
);
const FRAME = atStart(
  '(?:feature|rule|examples|característica|ejemplos|funcionalidade|exemplos|fonctionnalité|exemples|funktionalität|' +
    'beispiele|функция|функционал|примеры|功能|例子|機能|フィーチャ|기능) ?[:：]',
);

/** The Gherkin keyword that a text starts with. */
export function stepOf(text: string): Step | undefined {
  return STEPS.find(([, pattern]) => pattern.test(text))?.[0];
}

/** The text is a keyword alone, and its steps follow as a list. */
export function isBareStep(text: string): boolean {
  return STEPS.some(([, pattern]) => pattern.test(text) && /^ ?[:：]?$/.test(text.replace(pattern, '')));
}

export function holdsWhen(text: string): boolean {
  return HOLDS_WHEN.test(text);
}

export function holdsThen(text: string): boolean {
  return HOLDS_THEN.test(text);
}

/** What follows `Scenario:`, which may be nothing. */
export function scenarioName(text: string): string | undefined {
  return TITLE.test(text) ? text.replace(TITLE, '') : undefined;
}

/** `Feature:` and its like, which frame scenarios and ask for nothing. */
export function isGherkinFrame(text: string): boolean {
  return FRAME.test(text) || isBackground(text);
}

export function isBackground(text: string): boolean {
  return BACKGROUND.test(text);
}
