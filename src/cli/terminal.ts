import type { JsonObject } from '../domain/json.js';
import { boundaryAdvice, formatProblem, type Problem } from '../domain/problem.js';
import { jsonPieces } from '../reports/json-pieces.js';
import { hanging, inColour, type Paint, printable, unpainted, withoutRunnerCommands } from '../reports/plain-text.js';
import type { Environment } from '../system/environment.js';

/** Where a command's words go. With `--json`, stdout holds one JSON document and all else goes to stderr. */
export class Terminal {
  readonly paint: Paint;
  readonly #out: NodeJS.WriteStream;

  constructor(
    readonly json: boolean,
    env: Environment,
  ) {
    this.#out = json ? process.stderr : process.stdout;
    this.paint = this.#out.isTTY && !env.NO_COLOR && env.TERM !== 'dumb' ? inColour : unpainted;
  }

  /** Prints a rendering, in which users' text is printable already. */
  print(text: string): void {
    this.#out.write(`${withoutRunnerCommands(text)}\n`);
  }

  /** Prints on stderr what is not the command's result. */
  remark(text: string): void {
    process.stderr.write(`${withoutRunnerCommands(printable(text))}\n`);
  }

  problems(problems: readonly Problem[]): void {
    if (problems.length > 0) this.remark(problems.map((problem) => hanging(formatProblem(problem), 2)).join('\n'));
    this.boundaryOf(problems);
  }

  boundaryOf(problems: readonly Problem[]): void {
    const advice = boundaryAdvice(problems);
    if (advice) this.remark(advice);
  }

  /** Prints the command's result, if it was asked for as JSON. */
  result(document: object): void {
    if (!this.json) return;
    // The escape keeps the value, and keeps a CI runner from taking it for a command.
    for (const piece of jsonPieces(document as JsonObject)) process.stdout.write(piece.replaceAll('##[', '#\\u0023['));
  }
}
