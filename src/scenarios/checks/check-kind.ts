import * as z from 'zod';
import type { ReportingAdvice, ToolCall } from '../../domain/agent.js';
import type { CheckResult } from '../../domain/result.js';
import type { Check, CheckOf } from '../../domain/scenario.js';
import { anyObject, listOf, optional, text } from '../../system/documents/fields.js';
import type { CheckFault } from '../matching/matcher-faults.js';
import type { ReplyTexts } from '../matching/reply-texts.js';

/** What an agent did in one turn, or in a whole conversation. */
export interface Observed extends ReplyTexts {
  calls: readonly ToolCall[];
  /** The last reply's data. */
  data: unknown;
  duration_ms: number;
  /** Missing where the agent did not report its usage. */
  tokens?: number;
  advice?: ReportingAdvice;
}

export interface CheckOutcome extends Pick<CheckResult, 'passed' | 'detail' | 'hint' | 'cause' | 'matches'> {
  /** It failed because the agent did not report what the check reads, so it says nothing about the behaviour. */
  unscored?: boolean;
  /** It is reported under this type, and not under its own. */
  check_type?: 'trace_capture';
}

/** All that Greenproof knows about one type of check. */
export interface CheckKind<Type extends Check['type']> {
  schema: z.ZodType<CheckOf<Type>> & z.core.$ZodTypeDiscriminable;
  /** It reads tool calls, and cannot be scored where they are unknown. */
  readsCalls?: boolean;
  /** What it asks for, in words. */
  expected(check: CheckOf<Type>): string;
  /** Missing where a model or a function of the user's decides, which only a run can ask. */
  evaluate?(check: CheckOf<Type>, observed: Observed): CheckOutcome;
  /** Loads the engines that it needs, and finds the faults that a schema cannot. Runs once, when a suite loads. */
  prepare?(check: CheckOf<Type>): Promise<CheckFault[]>;
  /** The tools that the agent must have to pass it. */
  requiredTools?(check: CheckOf<Type>): string[];
  /** The tools whose calls it forbids or limits, where it names them. */
  limitedTools?(check: CheckOf<Type>): string[];
  /** Why it passes whatever the agent does, if it does. */
  cannotFail?(check: CheckOf<Type>): string | undefined;
}

/** The most characters of a criterion, a goal or a persona. */
export const MAX_INSTRUCTION = 10_000;

export const textOptions = {
  ignore_case: z.boolean().optional().describe('Compare without regard to case.'),
  whole_word: z.boolean().optional().describe('Do not match inside a word or a number.'),
  exact: z.boolean().optional().describe('Tell curly quotes, no-break spaces and decomposed accents from plain ones.'),
};

/** Not trimmed, since a space can be part of what is looked for. */
export const textValues = { values: listOf(z.string().min(1), 1).describe('The texts to look for.'), ...textOptions };

export const toolNames = listOf(text, 1);

export const expectedCall = {
  tool: text.describe("The tool's name."),
  arguments: optional(anyObject).describe('What the arguments must contain. Values may be matchers.'),
};

/** For the checks that look for text: any ordinary reply has a space. */
export function blankValue({ values }: { values: string[] }): string | undefined {
  return values.some((value) => value.trim() === '') ? 'it looks for a blank, which every reply has' : undefined;
}
