import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Git } from '../system/git/git.js';
import { TOOL_FOLDERS } from '../system/git/trees.js';

const MAX_BYTES = 256 * 1024 * 1024;
const MAX_FILES = 5000;
const NEVER_READ =
  /^(?:__pycache__|\.(?:pytest|mypy|ruff)_cache|\.cache|\.tox|\.nox|\.nyc_output|\.hypothesis|\.idea|\.vscode|\.DS_Store|coverage|htmlcov|\.coverage|.*\.(?:log|tsbuildinfo|egg-info))$/;
const CODE = /\.(?:[cm]?js|[cm]?ts|py[cd]?|so|dylib|dll|exe|node|wasm|class|jar|[ao]|rlib)$/;

/** What the working tree has and git does not hold, by what a checkout does with it. Paths are from the root. */
export interface Untracked {
  /** Installed packages, which are linked. */
  dependencies: string[];
  /** Data and settings, which are copied. */
  inputs: string[];
  /** Code, which was probably built from the head's, and whatever is too large. A checkout has to do without. */
  missingFiles: string[];
}

/** The ignored files and folders. Ask before any of the change's code has run, since that may add to them. */
export async function listIgnored(git: Git): Promise<string[]> {
  const also = TOOL_FOLDERS.flatMap((name) => ['-x', name]);
  const entries = await git.entries(['ls-files', '-z', '-o', '-i', '--exclude-standard', '--directory', ...also]);
  // Git also lists a folder that holds nothing but ignored entries, right before those.
  const innermost = entries.filter((entry, index) => !(entry.endsWith('/') && entries[index + 1]?.startsWith(entry)));
  return innermost.map((entry) => entry.replace(/\/$/, ''));
}

export function sortUntracked(
  root: string,
  ignored: readonly string[],
  isReport: (path: string) => boolean,
): Untracked {
  const sorted: Untracked = { dependencies: [], inputs: [], missingFiles: [] };
  for (const path of ignored) {
    const name = posix.basename(path);
    if (NEVER_READ.test(name) || isReport(path)) continue;
    if (isDependencies(join(root, path), name)) sorted.dependencies.push(path);
    else (isData(join(root, path)) ? sorted.inputs : sorted.missingFiles).push(path);
  }
  return sorted;
}

function isDependencies(path: string, name: string): boolean {
  return name === 'node_modules' || existsSync(join(path, 'pyvenv.cfg'));
}

function isData(top: string): boolean {
  let bytes = 0;
  const paths = [top];
  try {
    for (const path of paths) {
      const entry = lstatSync(path);
      bytes += entry.size;
      const isProgram = entry.isFile() && (CODE.test(path) || (entry.mode & 0o111) !== 0);
      if (isProgram || bytes > MAX_BYTES || paths.length > MAX_FILES) return false;
      if (entry.isDirectory()) for (const name of readdirSync(path)) paths.push(join(path, name));
    }
    return true;
  } catch {
    return false;
  }
}
