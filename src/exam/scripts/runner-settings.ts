import { parse } from 'smol-toml';
import { type Change, pathsOf } from '../../domain/change.js';
import { valueAt } from '../../domain/json.js';
import type { Git } from '../../system/git/git.js';
import { type MixedFile, mix, type Section, splice, textsOf } from './mixed-files.js';

const SHARED_FILE = /(?:^|\/)(?:pyproject\.toml|setup\.cfg|tox\.ini)$/;
const BEFORE_HEADER = /\n(?=[ \t]*\[\[?[\w.:"'{}, \t-]+\]\]?[ \t]*(?:[#;].*)?\r?$)/m;
const RUNNERS = ['pytest', 'tox'];
const INI_SECTION = /^\[(?:tool:)?(?:pytest|tox|testenv)\b/;

/** The files that hold a test runner's settings among much else, where the change edits that part of them. */
export async function editedRunnerSettings(git: Git, change: Change): Promise<MixedFile[]> {
  const paths = [...new Set(change.files.flatMap(pathsOf))].filter((path) => SHARED_FILE.test(path));
  const edited: MixedFile[] = [];
  for (const [index, [baseText, headText]] of (await textsOf(git, change, paths)).entries()) {
    const path = paths[index] ?? '';
    const [base, head] = [sectionsOf(path, baseText), sectionsOf(path, headText)];
    const names = new Set([...base, ...head].filter((section) => isOfRunner(path, section)).map(({ name }) => name));
    const runnerPart = (sections: readonly Section[]): string =>
      sections.flatMap(({ name, text }) => (names.has(name) ? text.trim() : [])).join('\n');
    if (runnerPart(base) !== runnerPart(head))
      edited.push(await mix(git, path, [base, head], (code, exam) => splice(code, exam, names)));
  }
  return edited;
}

/** The first section has no header, and its name is empty. Sections stay text, so that swapping them changes nothing else. */
function sectionsOf(path: string, file: string): Section[] {
  const pieces = `\n${file}`.split(BEFORE_HEADER);
  const texts = path.endsWith('.toml') && tomlIn(file) ? wholeTables(pieces) : pieces;
  return texts.map((text, index) => ({ name: index === 0 ? '' : bare(text.slice(0, text.indexOf(']') + 1)), text }));
}

/** A line in a string or an array can look like a header. The piece before such a line is no TOML by itself. */
function wholeTables(pieces: readonly string[]): string[] {
  const tables: string[] = [];
  let isOpen = false;
  for (const piece of pieces) {
    const text: string = isOpen ? `${tables.pop()}\n${piece}` : piece;
    tables.push(text);
    isOpen = !tomlIn(text);
  }
  return tables;
}

function isOfRunner(path: string, { name, text }: Section): boolean {
  if (!path.endsWith('.toml')) return INI_SECTION.test(name);
  const table = tomlIn(text);
  // What cannot be read may hold anything.
  return !table || RUNNERS.some((runner) => valueAt(table, ['tool', runner]) !== undefined);
}

function tomlIn(text: string): unknown {
  try {
    // A section is cut off before its last line feed, and a bare carriage return is no TOML.
    return parse(`${text}\n`, { integersAsBigInt: 'asNeeded' });
  } catch {
    return undefined;
  }
}

/** TOML allows spaces and quotes around each part of a key. */
function bare(text: string): string {
  return text.replace(/[ \t"']/g, '');
}
