import type { WorkflowHost } from './host.js';
import type { Survey } from './survey.js';
import { CACHE_KEY, keysToPass } from './workflows.js';

/** What a person has to do on the host before the gate's new workflow runs well. */
export function notesOnHost(survey: Survey, { kind, unknown }: WorkflowHost): string[] {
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
