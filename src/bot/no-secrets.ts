import type { Verdict } from '../domain/verdict.js';
import { isSameName, type Pull } from '../hosts/host.js';

const FOR_A_FORK =
  "A fork's run gets no secrets. If the agent or a reviewer needs a key, a maintainer can read the change, push its commit to a branch of this repository, and open a pull request from there. Or set confirm.recorded to fallback, to judge on recordings.";
const FOR_DEPENDABOT =
  "A run that Dependabot starts gets only Dependabot's secrets, also when a person re-runs it. If the agent or a reviewer needs a key, store it under the same name in Settings > Secrets and variables > Dependabot.";

/** What to do where the host keeps the repository's secrets from this pull request's run. */
export function adviceOnSecrets({ isFork, author }: Pull): string | undefined {
  if (isFork) return FOR_A_FORK;
  return isSameName(author, 'dependabot[bot]') ? FOR_DEPENDABOT : undefined;
}

/** An agent with no key often starts well and fails each turn, which is no problem that the advice could join. */
export function withAdviceOnSecrets(verdict: Verdict, pull: Pull): Verdict {
  const advice = adviceOnSecrets(pull);
  const hasAgentFailed = verdict.findings.some(({ gate }) => gate === 'repair' || gate === 'confirm');
  if (!advice || !hasAgentFailed || verdict.problems.some(({ fix }) => fix?.includes(advice))) return verdict;
  return { ...verdict, notes: [...verdict.notes, advice] };
}
