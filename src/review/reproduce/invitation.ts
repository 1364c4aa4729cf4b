import { fromRoot } from '../../domain/change.js';
import { isTestFile } from '../../domain/file-kinds.js';
import type { ReviewSettings } from '../../domain/review.js';
import { testReports } from '../../domain/settings.js';
import { truncate } from '../../domain/text.js';
import { matcherOf } from '../../system/find-files.js';
import { listTree, readPaths } from '../../system/git/trees.js';
import type { Secrets } from '../../system/secrets.js';
import { MAX_CONTENT_LENGTH, whyNoTestFile } from './attachment.js';
import type { ReproductionGround } from './ground.js';

const MAX_EXAMPLE_LENGTH = 1500;

const HOW = `A finding is a hypothesis. Where a run can show it, attach a reproduction: the path of one new file, from the
repository's root, and its whole content, of at most ${MAX_CONTENT_LENGTH} characters. It expects the right behaviour, so it must fail on this
change by an assertion, and not by an error. It is run. If it passes, your finding is dropped. It may write to no file of
the project. Where no run can show the fault, give null.`;
const TEST =
  "It may be a test file that the project's test command runs. Where the fault is an error, assert that none is thrown.";
const SCENARIO = `It may be a file with one scenario, beside the project's own, that is not destructive and has no custom check:
{"scenario_id": "...", "turns": [{"user": "...", "checks": [{"type": "assistant_contains_all", "values": ["..."]}]}]}
The checks assistant_not_contains, tool_used and tool_not_used take values too.`;
const REQUIRED = 'In this project, only a finding that is reproduced can hold up the change.';

/** What a reviewer is told of reproductions: our own words, and the project's files as data. */
export interface Invitation {
  guidance: string[];
  context: Record<string, string>;
}

/** Nothing where the project can run neither kind. */
export async function invitationFor(
  ground: ReproductionGround,
  standards: ReviewSettings,
  secrets: Secrets,
): Promise<Invitation | undefined> {
  const { settings, scenarios, change, plan } = ground;
  const commands = settings.verify.filter((command) => testReports(command).length > 0);
  const kinds = [...(commands.length > 0 ? [TEST] : []), ...(settings.agent ? [SCENARIO] : [])];
  if (kinds.length === 0) return undefined;
  const scenarioFile = scenarios.find(({ block }) => !block)?.file;
  const isIgnored = await matcherOf(standards.ignore.map((pattern) => fromRoot(change, pattern)));
  async function exampleOf(path: string | undefined): Promise<string> {
    const [blob] = !path || isIgnored(path) ? [] : await readPaths(plan.repository.git, change.tree, [path]);
    return blob ? `File ${JSON.stringify(path)}\n${truncate(secrets.redact(blob.toString()), MAX_EXAMPLE_LENGTH)}` : '';
  }
  return {
    guidance: [[HOW, ...kinds, ...(standards.require_reproduction ? [REQUIRED] : [])].join('\n')],
    context: {
      'The test commands': commands.map(({ run }) => run).join('\n'),
      'A test file of the project, as an example': await exampleOf(commands[0] && (await testFileOf(ground))),
      'A scenario file of the project, as an example': await exampleOf(scenarioFile && fromRoot(change, scenarioFile)),
    },
  };
}

/** One that has run, and for choice one that the change touches. */
async function testFileOf({ plan, change, runs }: ReproductionGround): Promise<string | undefined> {
  const ran = new Set(runs.flatMap(({ result }) => result.tests.flatMap(({ path }) => path ?? [])));
  const changed = change.files.flatMap(({ after }) => after?.path ?? []);
  if (ran.size > 0) return changed.find((path) => ran.has(path)) ?? [...ran][0];
  const all = (await listTree(plan.repository.git, change.tree)).map(({ path }) => path);
  // By its name alone, since a folder of tests holds fixtures too.
  return [...changed, ...all].find((path) => isTestFile(path.replace(/.*\//, '')) && !whyNoTestFile(path));
}
