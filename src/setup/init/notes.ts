import { posix } from 'node:path';
import type { Git } from '../../system/git/git.js';
import type { WorkflowHost } from './host.js';
import type { Survey } from './survey.js';
import { CACHE_KEY, keysToPass } from './workflows.js';

/** What `init` has done. Paths are from the working directory. */
export interface Done {
  survey: Survey;
  host: WorkflowHost;
  written: readonly string[];
  config: string;
  /** That of the workflows. */
  folder: string;
  /** Missing outside a repository. */
  git?: Git;
  isActionNamed: boolean;
}

/** What is left for a person, about the files that are new. */
export async function notesOf({ survey, host, written, config, folder, git, isActionNamed }: Done): Promise<string[]> {
  const adapter = written.find((file) => file.startsWith('agent/adapter'));
  const hasWorkflows = written.some((file) => file.startsWith(`${folder}/`));
  return [
    adapter && `Point ${adapter} at your agent. Until then it calls a stand-in.`,
    ...(written.includes(config) ? [...(survey.notes ?? []), git && (await noteOnReport(survey, git))] : []),
    hasWorkflows && !isActionNamed && `In ${folder}, put the account that holds the action in place of OWNER.`,
    ...(written.includes(posix.join(folder, 'greenproof.yml')) ? notesOnHost(survey, host) : []),
    adapter &&
      'Connect your agent before you merge the set-up: from then on, replacing it or a scenario takes a waiver.',
    !git && 'The gate needs git: run git init, and commit.',
  ].filter((note) => typeof note === 'string');
}

/** A report that git does not ignore ends up in the next commit. */
async function noteOnReport({ tests }: Survey, git: Git): Promise<string | undefined> {
  if (tests?.report === undefined || (await git.ask(['check-ignore', '--', tests.report]))) return undefined;
  return `The tests write ${tests.report}. Add it to .gitignore.`;
}

/** What a person has to do on the host before the gate's new workflow runs well. */
function notesOnHost(survey: Survey, { kind, unknown }: WorkflowHost): string[] {
  const keys = keysToPass(survey).join(' and ');
  const where = kind === 'github' || kind === 'enterprise' ? 'for Actions, and again for Dependabot' : 'for Actions';
  return [
    unknown !== undefined &&
      `What runs at ${unknown} cannot be told, so the workflows are for GitHub Enterprise Server. For Gitea or Forgejo, delete them and run init with --host. Any other CI system runs: greenproof gate --pr N`,
    (kind === 'enterprise' || kind === 'forgejo') && 'In the workflows, set runs-on to a label that your runners have.',
    survey.modelKeys.length > 0
      ? `Store ${keys} among the repository's secrets: ${where}.`
      : `The workflow passes the secret ${keys}. If your agent or reviewer reads another variable, name that one there.`,
    survey.tests?.report !== undefined &&
      `Store any long random text as the secret ${CACHE_KEY}, so that the base's list of tests is kept between runs.`,
    (kind === 'gitea' || kind === 'forgejo') &&
      "In an organization's repository, a waiver counts only if the action's github-token is that of an admin.",
  ].filter((note) => typeof note === 'string');
}
