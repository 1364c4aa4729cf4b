import { posix } from 'node:path';
import { isDocument, isTestFile } from '../../domain/file-kinds.js';
import { hasWord } from '../../domain/text.js';
import type { Evidence, Gap } from '../../domain/verdict.js';
import type { FileDiff } from '../../system/git/diff.js';
import { addedLines, notInDiff, quoting } from './added-lines.js';

const FILE = String.raw`(?:the (?:(\S+) )?module|\x60?(\S+\.\w+)\x60?)`;
const PLACE = String.raw`(?: (?:in)?to \x60?(\S+?)\x60?)?\.?$`;
const MOVES = [
  new RegExp(`^(?:move|rename) ${FILE}${PLACE}`, 'i'),
  new RegExp(`^${FILE} (?:\\w+ ){0,3}(?:moves|moved|renamed)${PLACE}`, 'i'),
];
const NAME = String.raw`(?:the \w+ )?\x60?([\w$]+)(?:\(\))?\x60?`;
const RENAME = new RegExp(`^(?:rename ${NAME}|${NAME} (?:\\w+ ){1,2}renamed) to ${NAME}\\.?$`, 'i');

/** Nothing where the text asks for no move of a file. */
export function moveEdit(text: string, diff: readonly FileDiff[]): Evidence | Gap | undefined {
  const request = MOVES.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!request) return undefined;
  const [from, to] = [(request[1] ?? request[2] ?? '').replaceAll('`', ''), request[3] ?? ''];
  const gone = diff.filter(({ before, after }) => before && before.path !== after?.path && isAt(before.path, from));
  const come = diff.filter(({ before, after }) => after && after.path !== before?.path && isAt(after.path, to));
  const renamed = gone.find((file) => come.includes(file));
  // Git takes a file that was edited much on its way for a new one.
  const [old, now] = renamed ? [renamed, renamed] : from && to ? [gone[0], come[0]] : [];
  if (!old?.before || !now) return notInDiff(`${from || 'no file'} is ${from ? 'not ' : ''}moved${to && ` to ${to}`}`);
  return { kind: 'changed', ref: now.path, path: now.path, detail: `moves ${old.before.path} to ${now.path}` };
}

/** Nothing where the text asks for no new name in the code. */
export function renameEdit(text: string, diff: readonly FileDiff[]): Evidence | Gap | undefined {
  const [, first, second, to] = RENAME.exec(text) ?? [];
  const from = first ?? second;
  if (from === undefined || to === undefined) return undefined;
  const code = diff.filter(({ path }) => !isDocument(path) && !isTestFile(path));
  const line = code.flatMap(addedLines).find(({ file, text: now }) => {
    const old = now.replace(/[\w$]+/g, (word) => (word === to ? from : word));
    return hasWord(now, [to]) && file.before?.lines.includes(old) && !file.after?.lines.includes(old);
  });
  return line ? quoting(line) : notInDiff(`no line of the code has ${to} in place of ${from}`);
}

/** Whether a path is this file, lies in this folder, or has this name without its ending. */
function isAt(path: string, place: string): boolean {
  const wanted = place.replace(/^\.\/|\/$/g, '');
  const { dir, name } = posix.parse(path);
  return wanted === '' || [path, posix.join(dir, name)].some((one) => `/${one}/`.includes(`/${wanted}/`));
}
