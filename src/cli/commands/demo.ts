import { commandLine } from '../../domain/command-line.js';
import { EXIT } from '../../domain/exit-codes.js';
import { printable } from '../../reports/plain-text.js';
import { DEMO_FLAGS, Demo } from '../../setup/demo.js';
import type { Invocation } from '../invocation.js';
import { showVerdict } from './gate.js';

export default async function demo(_flags: object, invocation: Invocation, [folder]: string[]): Promise<number> {
  const { terminal, workspace } = invocation;
  const heading = (text: string): void => terminal.print(terminal.paint('strong', text));
  const example = await Demo.create(folder, workspace);

  heading('1. An issue asks for refunds in the chat. This change pays out before the customer has confirmed.\n');
  const flawed = await example.gateFlawedChange();
  showVerdict(flawed, invocation);
  heading('\n2. The fix asks first.\n');
  const fixed = await example.gateFix();
  showVerdict(fixed, invocation);

  const command = commandLine('gate', '--base', DEMO_FLAGS.base, '--issue', ...DEMO_FLAGS.issue);
  terminal.print(
    printable(`\nThe repository is in ${example.folder}\nEdit its agent or its suite, and run there: ${command}`),
  );
  terminal.result({ repository: example.folder, verdicts: [flawed, fixed] });
  return flawed.verdict === 'FAIL' && fixed.verdict === 'PASS' ? EXIT.PASS : EXIT.BLOCKED;
}
