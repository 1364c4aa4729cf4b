import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { findProgram } from '../../src/system/processes/find-program.js';

/** The Chromium that `test/set-up.sh` installs or finds. It can reach no host but the one given. */
export function startBrowser(host) {
  const names = [process.env.CHROMIUM, 'chromium', 'chromium-browser', 'google-chrome'].filter(Boolean);
  const executablePath = names.map((name) => findProgram(name, { cwd: '.', env: process.env })).find(Boolean);
  // Its sandbox does not start as root, and it opens only the tests' own files.
  return launch({
    executablePath,
    pipe: true,
    args: ['--no-sandbox', '--disable-gpu', `--host-resolver-rules=MAP * ~NOTFOUND${host ? `, EXCLUDE ${host}` : ''}`],
  });
}

/** Saves a screenshot, where PICTURES names a folder for them. */
export async function picture(page, name) {
  if (process.env.PICTURES) await page.screenshot({ path: join(process.env.PICTURES, `${name}.png`), fullPage: true });
}
