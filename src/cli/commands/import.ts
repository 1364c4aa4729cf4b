import { EXIT } from '../../domain/exit-codes.js';
import { count } from '../../domain/text.js';
import { type ImportOptions, importRecording } from '../../standalone/import.js';
import type { Invocation } from '../invocation.js';

export default async function importCommand(
  flags: ImportOptions,
  { terminal, workspace }: Invocation,
  [file = '']: string[],
): Promise<number> {
  const { scenarios, text, leftOut } = await importRecording(file, flags, workspace);
  if (leftOut > 0) terminal.remark(`Left out: ${count(leftOut, 'user message')} without text, and what answered it.`);
  if (flags.out !== undefined) terminal.remark(`Wrote ${count(scenarios.length, 'draft scenario')} to ${flags.out}.`);
  else if (!terminal.json) terminal.print(text.trimEnd());
  terminal.result({ scenarios });
  return EXIT.PASS;
}
