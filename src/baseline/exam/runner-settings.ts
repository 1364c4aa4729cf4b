import { type Change, pathsOf } from '../../domain/change.js';
import type { Git } from '../../system/git/git.js';
import { type MixedFile, mix, type Piece, splice, textsOf } from './mixed-files.js';

const SHARED_FILE = /(?:^|\/)(?:pyproject\.toml|setup\.cfg|tox\.ini)$/;
const BEFORE_HEADER = /\n(?=[ \t]*\[\[?[\w.:"'{}, \t-]+\]\]?[ \t]*(?:[#;].*)?\r?$)/m;
/** A whole tox.ini in a string. Its headers start no section of the file around it. */
const TOX_INI = /^legacy_tox_ini *= *("""|''')[\s\S]*?\1/gm;
const RUNNER_SECTION = /^\[+(?:tool[.:])?(?:pytest|tox|testenv)\b/;
/** Dotted keys and inline tables can set a runner's options from the sections above its own. */
const RUNNER_KEYS = new Map([
  ['', /^tool(?:\.|=.*\b)(?:pytest|tox)\b/m],
  ['[tool]', /^(?:pytest|tox)\b/m],
]);

/** The files that hold a test runner's settings among much else, where the change edits that part of them. */
export async function editedRunnerSettings(git: Git, change: Change): Promise<MixedFile[]> {
  const paths = [...new Set(change.files.flatMap(pathsOf))].filter((path) => SHARED_FILE.test(path));
  const edited: MixedFile[] = [];
  for (const [index, [baseText, headText]] of (await textsOf(git, change, paths)).entries()) {
    const [base, head] = [sectionsOf(baseText), sectionsOf(headText)];
    const names = new Set([...base, ...head].filter(isOfRunner).map(({ name }) => name));
    const runnerPart = (sections: readonly Piece[]): string =>
      sections.flatMap(({ name, text }) => (names.has(name) ? text.trim() : [])).join('\n');
    if (runnerPart(base) !== runnerPart(head))
      edited.push(await mix(git, paths[index] ?? '', [base, head], (code, exam) => splice(code, exam, names)));
  }
  return edited;
}

/** The first section has no header, and its name is empty. */
function sectionsOf(file: string): Piece[] {
  return `\n${file}`
    .replace(TOX_INI, (text) => text.replaceAll('\n', '\0'))
    .split(BEFORE_HEADER)
    .map((text) => text.replaceAll('\0', '\n'))
    .map((text, index) => ({ name: index === 0 ? '' : bare(text.slice(0, text.indexOf(']') + 1)), text }));
}

function isOfRunner({ name, text }: Piece): boolean {
  return RUNNER_SECTION.test(name) || (RUNNER_KEYS.get(name)?.test(bare(text)) ?? false);
}

/** TOML allows spaces and quotes around each part of a key. */
function bare(text: string): string {
  return text.replace(/[ \t"']/g, '');
}
