import { type ConsoleOptions, serveConsole } from '../../console/serve.js';
import { EXIT } from '../../domain/exit-codes.js';
import type { Invocation } from '../invocation.js';

export default async function openConsole(flags: ConsoleOptions, { terminal, workspace }: Invocation): Promise<number> {
  await serveConsole(flags, workspace, (url) => {
    if (terminal.json) terminal.result({ url });
    else terminal.print(url);
    terminal.remark('Open this link in a browser, and keep it to yourself. Ctrl-C ends the console.');
  });
  return EXIT.PASS;
}
