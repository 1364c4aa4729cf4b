import type { FailedTurn, Finding } from '../../domain/finding.js';
import type { Handoff } from '../../domain/repair.js';
import type { Verdict } from '../../domain/verdict.js';

// Stored texts keep Tinkerloop's wording, on which programs match. People are shown plainer ones.

const QUOTED = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`;
const PYTHON_LIST = new RegExp(
  String.raw`(?<=\b(?:tools|used|substrings|present|line): )\[((?:${QUOTED})(?:, (?:${QUOTED}))*)(?:\]|(?=, [^\]]*\.\.\.))`,
  'g',
);
/** It says nothing that the failure has not. */
const GENERIC_FIX = 'Change the agent so that these checks pass.';

/** `missing tools: "a", "b"` for `missing tools: ['a', 'b']`. */
export function withoutPythonLists(text: string): string {
  return text.replace(PYTHON_LIST, (_, items: string) =>
    items.replace(new RegExp(QUOTED, 'g'), (item) => `"${item.slice(1, -1).replaceAll("\\'", "'")}"`),
  );
}

/** What was found in place of the expected, said once. */
export function foundBy({ detail, hint }: FailedTurn['checks'][number]): string {
  return hint ?? withoutPythonLists(detail);
}

/** A scenario's failure in one sentence, and any other finding's message as it is. */
export function messageForPeople({ message, diagnosis }: Finding): string {
  const [check] = diagnosis?.turns[0]?.checks ?? [];
  if (!diagnosis || !check?.expected) return withoutPythonLists(message);
  // After the id, the message says how often it fails, and then what the first check found.
  const subject = `The scenario ${diagnosis.scenario_id} `;
  const [how] = message.startsWith(subject) ? message.slice(subject.length).split(': ', 1) : ['fails'];
  return `${subject}${how}. Expected: ${check.expected}.`;
}

export function fixForPeople({ fix }: Pick<Finding, 'fix'>): string | undefined {
  return fix === GENERIC_FIX ? undefined : fix;
}

/** The handoff as a comment shows it. */
export function handoffForPeople(handoff: Handoff, { coverage }: Verdict): Handoff {
  const failing = coverage.requirements
    .filter(({ gaps }) => gaps.some(({ kind }) => kind === 'failing'))
    .map(({ id }) => id);
  const targets = handoff.targets.map((target) => ({
    ...target,
    title: target.ids.some((id) => failing.includes(id))
      ? target.title.replace(/^missing/, 'failing')
      : withoutPythonLists(target.title),
    sample: target.sample.filter((line) => line !== `fix: ${GENERIC_FIX}`).map(withoutPythonLists),
  }));
  return { ...handoff, targets };
}
