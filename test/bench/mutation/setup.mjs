// Tells the code under test, in this process and in those that a test starts, which condition to force or where to log.
import { join } from 'node:path';
import { beforeEach, inject } from 'vitest';
import { CLEAN_ENV } from '../../support/project.js';

function share(state) {
  globalThis.mutation = state;
  CLEAN_ENV.MUTATION = JSON.stringify(state);
}

const { logs, ...mutant } = inject('mutation');
share(mutant);
if (logs) beforeEach(({ task }) => share({ log: join(logs, task.id) }));
