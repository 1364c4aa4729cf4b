import type { Statement } from './statements.js';
import type { StepReader } from './words/dialects.js';
import { holdsThen, holdsWhen, isGherkinFrame, type Step, scenarioName, stepOf } from './words/gherkin.js';

/** Statements that may turn out to be one scenario. */
interface Run {
  statements: Statement[];
  name?: string;
  steps: Set<Step>;
}

/** Joins each Given, When and Then into one statement. Steps that never reach a Then stay as they are. */
export function joinScenarios(statements: readonly Statement[], dialect?: StepReader): Statement[] {
  const runs: Run[] = [];
  for (const statement of statements) {
    const { text } = statement;
    const step = dialect?.(text) ?? stepOf(text);
    let run = runs.at(-1);
    if (!run || !step || statement.labelled || !continues(run, step)) {
      run = { statements: [], name: scenarioName(text), steps: new Set() };
      runs.push(run);
    }
    run.statements.push(statement);
    if (step) run.steps.add(step);
    if (step === 'given' || run.name !== undefined) {
      if (holdsWhen(text) && holdsThen(text)) run.steps.add('when').add('then');
    } else if (step === 'when' && holdsThen(text)) run.steps.add('then');
  }
  const hasScenario = runs.some(isScenario);
  return runs
    .flatMap(statementsOf)
    .filter(({ kind, text }) => !(hasScenario && kind === 'prose' && isGherkinFrame(text)));
}

function continues({ name, steps }: Run, step: Step): boolean {
  const isNamed = name !== undefined;
  if (!isNamed && !steps.has('given') && !steps.has('when')) return false;
  if (step === 'given') return !steps.has('when') && !steps.has('then');
  if (step === 'when') return isNamed || (!steps.has('when') && !steps.has('then'));
  return true;
}

function isScenario({ name, steps }: Run): boolean {
  return steps.has('then') && (name !== undefined || steps.has('given') || steps.has('when'));
}

function statementsOf(run: Run): Statement[] {
  const [first, ...others] = run.statements;
  if (!first) return [];
  const { name, steps } = run;
  const opening = name ?? first.text;
  if (!isScenario(run)) return [{ ...first, text: opening }, ...others];
  const joint = name && others.length > 0 && !/[.:。：]$/.test(name) ? ': ' : ' ';
  const text = `${opening}${joint}${others.map((step) => step.text).join(' ')}`.trim();
  // "When I save, then it crashes" is how bugs are told, so a bare When and Then must be shouted to be a scenario.
  const isCertain = name !== undefined || steps.has('given') || first.text.startsWith('WHEN');
  return [{ ...first, text, kind: isCertain ? 'scenario' : first.kind }];
}
