import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { ROOT } from './project.js';

/** The config, the scenario and the files in one section of the manual's page on judges. */
export function exampleOf(heading) {
  const sections = readFileSync(join(ROOT, 'docs/judges.md'), 'utf8').split(/^## /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  const values = [...section.matchAll(/^```yaml\n([\s\S]*?)^```/gm)].map(([, text]) => parse(text));
  const files = [...section.matchAll(/^```js\n\/\/ (\S+)\n([\s\S]*?)^```/gm)].map((found) => found.slice(1));
  return {
    config: values.find((value) => !value.scenario_id),
    scenario: values.find((value) => value.scenario_id),
    files: Object.fromEntries(files),
    command: /^greenproof (.*)/m.exec(section)?.[1].split(' '),
  };
}
