import { BlockedError, type Problem } from '../domain/problem.js';

export const NO_AGENT: Problem = {
  message: 'No agent is named',
  fix: 'Add an "agent" section to greenproof.yml, or pass --adapter.',
};

export function scenariosWithoutAgent(file: string | undefined): BlockedError {
  return new BlockedError({ ...NO_AGENT, file, fix: 'Add an "agent" section, or remove "scenarios".' });
}
