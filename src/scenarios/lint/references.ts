import type { Scenario, ScenarioTurn } from '../../domain/scenario.js';
import { didYouMean, likelyMeant } from '../../system/nearest.js';
import { branchesOf } from '../conversations.js';
import { lookUp, type Reference, referencesIn } from '../placeholders.js';
import type { LintFinding } from './finding.js';
import { type PlacedText, textsOfChecks, textsOfTurn } from './texts.js';

type Flaw = Omit<LintFinding, 'file' | 'line'>;

/** Placeholders that can never have a value, and braces that look like a placeholder and are none. */
export function referenceFindings(scenario: Scenario): LintFinding[] {
  const inTexts = (texts: readonly PlacedText[], answered: readonly ScenarioTurn[]): LintFinding[] =>
    texts.flatMap(({ text, line }) =>
      referencesIn(text).flatMap((reference) => {
        const flaw = flawOf(reference, answered, scenario);
        return flaw ? [{ ...flaw, file: scenario.file, line }] : [];
      }),
    );
  return branchesOf(scenario).flatMap((path) => [
    ...path.flatMap((turn, index) => [
      ...inTexts(textsOfTurn({ ...turn, checks: [] }), path.slice(0, index)),
      ...inTexts(textsOfChecks(turn.checks), path.slice(0, index + 1)),
    ]),
    ...inTexts(textsOfChecks(scenario.checks), path),
  ]);
}

function flawOf(reference: Reference, answered: readonly ScenarioTurn[], scenario: Scenario): Flaw | undefined {
  const { name, text } = reference;
  if (name === 'bindings') return bindingFlaw(reference, scenario);
  if (answered.some(({ id }) => id === name)) return undefined;
  const ids = scenario.turns.map(({ id }) => id);
  if (ids.includes(name)) {
    const message = `${text} is a forward reference: the turn "${name}" has not been answered at this point`;
    return { rule: 'forward-reference', severity: 'error', message, fix: 'Name an earlier turn of the same branch.' };
  }
  const meant = likelyMeant(name, [...ids, 'bindings']);
  return {
    rule: 'unknown-reference',
    severity: meant ? 'error' : 'warning',
    message: `${text} names an unknown turn, so it stays text`,
    fix: meant ? `Did you mean "${meant}"?` : 'If it is a placeholder, give an earlier turn that id.',
  };
}

function bindingFlaw(reference: Reference, { bindings }: Scenario): Flaw | undefined {
  if (lookUp(reference, new Map([['bindings', bindings]])) !== undefined) return undefined;
  const [key = ''] = reference.path;
  const others = Object.keys(bindings).filter((name) => name !== key);
  return {
    rule: 'unknown-reference',
    severity: 'error',
    message: `${reference.text} names an unknown binding`,
    fix: didYouMean(String(key), others) ?? 'Give it a value under "bindings".',
  };
}
