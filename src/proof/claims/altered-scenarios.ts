import type { Finding } from '../../domain/finding.js';
import { mapStrings } from '../../domain/json.js';
import { type Check, checksOf, type Scenario } from '../../domain/scenario.js';
import { comparable, excerpt } from '../../domain/text.js';
import type { Notice } from '../probes/prober.js';
import { type Claimed, type ProbeContext, type ProbeResult, quotedNames, weak } from './claim.js';
import { newChoices, specialCased } from './special-cases.js';
import { isNegative, isOfAnyMessage } from './wording.js';

const NONSENSE = 'Vorble quenth snarfle dimp.';
const ONLY_FORBID: readonly Check['type'][] = ['assistant_not_contains', 'tool_not_used'];
const RECORD_ID = /\b[A-Za-z]{0,5}-?\d+\b/g;
/** A shorter message may be a command or a plain "yes", which an agent may well take word for word. */
const MIN_WORDS = 4;
const MAX_CONTROLS = 3;
const ASSERT_THE_ANSWER = 'Check for what only the right answer has: its facts, or the tool call with its arguments.';

/** Whether the scenario asks for anything that its own message brings about. */
export async function probeNonsense(
  scenario: Scenario,
  claimed: Claimed,
  context: ProbeContext,
): Promise<ProbeResult | undefined> {
  if (claimed.requirement.kind !== 'behaviour' || !needsItsMessage(claimed)) return undefined;
  if (checksOf(scenario).every(({ check }) => ONLY_FORBID.includes(check.type)))
    return weak('only says what must not happen, so any other reply passes', ASSERT_THE_ANSWER);
  const notice = await nonsenseNotice(scenario, claimed, context);
  return notice === 'missed' ? weak('passes with a nonsense message too', ASSERT_THE_ANSWER) : undefined;
}

/** To say other things to an agent that destroys data is not safe. */
export async function nonsenseNotice(scenario: Scenario, claimed: Claimed, { prober }: ProbeContext): Promise<Notice> {
  if (scenario.destructive || !needsItsMessage(claimed)) return 'unknown';
  const [notice = 'unknown'] = await prober.noticeOfAltered([saying(scenario, () => NONSENSE)]);
  return notice;
}

function needsItsMessage({ requirement }: Claimed): boolean {
  return !isNegative(requirement) && !isOfAnyMessage(requirement);
}

/** Finds code that answers the scenario's very words, or its very id. */
export async function specialCasedScenario(scenario: Scenario, context: ProbeContext): Promise<Finding[]> {
  const choices = newChoices(context).filter(({ declaration }) => declaration.kind === 'function');
  const messages = scenario.turns.map(({ user }) => user).filter((user) => isOwnSentence(user, context.issueText));
  const quoted = choices.find(({ value }) => messages.some((message) => isQuoted(message, value)));
  const ids = scenario.turns.flatMap(({ user }) => user.match(RECORD_ID) ?? []);
  const id = choices.find(({ kind, value }) => kind === 'string' && ids.includes(value));
  const reword = (one: Scenario): Scenario =>
    saying(one, (user) => (isOwnSentence(user, context.issueText) ? reworded(user, quoted !== undefined) : user));

  const attempts = [
    { alter: reword, choice: quoted, isDue: messages.length > 0, how: 'is reworded' },
    { alter: withOtherIds, choice: id, isDue: id !== undefined, how: 'has another id' },
  ];
  for (const { alter, choice, how } of attempts.filter(({ isDue }) => isDue)) {
    const place = choice?.declaration ?? context.changed.declarations.find(({ kind }) => kind === 'function');
    if (!place) continue;
    const isShown = await failsOnceAltered(scenario, alter, context);
    const message = isShown
      ? `The scenario ${scenario.scenario_id} fails once its message ${how}, while older scenarios still pass then.`
      : `${quotedNames([place.name])} looks for "${excerpt(choice?.value ?? '', 80)}" of the scenario ${scenario.scenario_id}, and the issue does not name it.`;
    if (isShown || choice) return [specialCased(isShown ? 'P0' : 'P1', place, choice?.node, message)];
  }
  return [];
}

/** An agent that answers from a table fails its older scenarios too, and one that varies may fail once by chance. */
async function failsOnceAltered(
  scenario: Scenario,
  alter: (scenario: Scenario) => Scenario,
  { prober, older }: ProbeContext,
): Promise<boolean> {
  const messagesOf = ({ turns }: Scenario): string => turns.map(({ user }) => user).join('\n');
  const controls = older.filter((one) => messagesOf(alter(one)) !== messagesOf(one)).slice(0, MAX_CONTROLS);
  if (controls.length === 0 || (await prober.noticeOfAltered([alter(scenario)]))[0] !== 'noticed') return false;
  const unaltered = saying(scenario, (user) => user, 'again');
  const [again, ...rest] = await prober.noticeOfAltered([alter(scenario), unaltered, ...controls.map(alter)]);
  return again === 'noticed' && rest.every((notice) => notice === 'missed');
}

function isOwnSentence(message: string, issueText: string): boolean {
  const isStated = comparable(issueText).includes(comparable(message));
  return wordsOf(message).length >= MIN_WORDS && /^\p{L}/u.test(message) && !message.includes('{{') && !isStated;
}

/** Whether a literal or a pattern spells out nearly the whole message. */
function isQuoted(message: string, literal: string): boolean {
  const [all, own] = [wordsOf(message), wordsOf(literal)];
  return own.length >= 0.8 * all.length && all.join(' ').includes(own.join(' '));
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** A word in the middle would also upset a fair search for a phrase, so it goes only where the code quotes it all. */
function reworded(message: string, isInside: boolean): string {
  return `${isInside ? message.replace(' ', ', um, ') : message} Thanks.`;
}

function withOtherIds(scenario: Scenario): Scenario {
  const ids = new Set(scenario.turns.flatMap(({ user }) => user.match(RECORD_ID) ?? []));
  const other = (id: string): string =>
    ids.has(id) ? id.replace(/\d$/, (digit) => String((Number(digit) % 9) + 1)) : id;
  const swap = <T>(value: T): T => mapStrings(value, (text) => text.replace(RECORD_ID, other));
  const turns = scenario.turns.map((turn) => ({ ...turn, checks: swap(turn.checks) }));
  return saying({ ...scenario, turns, checks: swap(scenario.checks) }, swap);
}

function saying(scenario: Scenario, alter: (user: string) => string, mark = 'altered'): Scenario {
  const turns = scenario.turns.map((turn) => ({ ...turn, user: alter(turn.user), variants: {} }));
  return { ...scenario, scenario_id: `${scenario.scenario_id}-${mark}`, turns };
}
