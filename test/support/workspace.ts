import { createWorkspace } from '../../src/system/workspace.js';
import { CLEAN_ENV } from './project.js';

/** A workspace that is never stopped, for code that is tested without the CLI. */
export const workspaceIn = (folder, env = {}) =>
  createWorkspace(folder, { ...CLEAN_ENV, ...env }, new AbortController().signal, () => {});
