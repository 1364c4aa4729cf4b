import { isDocument } from '../../domain/file-kinds.js';
import { isNumber, shareFound, stemsBeyond, stemsOf } from '../../domain/stems.js';
import { comparable, excerpt, HTML_COMMENT, someOf } from '../../domain/text.js';
import type { Evidence, Gap } from '../../domain/verdict.js';
import type { FileDiff } from '../../system/git/diff.js';
import { type AddedLine, addedLines, notInDiff, quoting } from './added-lines.js';

const NAMED_FILE = /[\w./-]+\.(?:mdx?|rst)\b|\bdocs\/[\w./-]+|\b(?:readme|changelog|contributing)\b/gi;
/** These say that something is to be documented, or point at what the issue says elsewhere. */
const FRAME_WORDS = `readme changelog contributing md docs documentation guide guideline release note section entry api developer
  relevant explain describe mention cover state say list include specify link update write written improve correct add
  accordingly reflect rule feature option change behaviour new use usage work why all page example`;
const DROPPING = /^.* no longer (?:mention|reference|describe|list)s? /i;
const PLACEHOLDER = /\b(?:TODO|TBD|FIXME)\b|\bcoming soon\b/;
/** The share of a subject's words that the added text must have. The other sentences were not written for that. */
const MIN_SHARE = { own: 0.6, borrowed: 0.5 };

/** `subjects` are the title and its behaviours, for a requirement that speaks only of "the rule" or "it". */
export function documentEdit(text: string, subjects: readonly string[], diff: readonly FileDiff[]): Evidence | Gap {
  const names = [...new Set(text.match(NAMED_FILE))];
  const documents = diff.filter(({ path, after }) => after && isDocument(path));
  const targets = names.length > 0 && !/\b(?:docs|documentation)\b(?!\/)/i.test(text) ? names : [''];
  const outcomes = targets.map((name) => {
    const files = documents.filter(({ path }) => isCalled(path, name));
    if (files.length === 0) return notInDiff(`${name || 'no document'} is ${name ? 'not ' : ''}edited`);
    if (DROPPING.test(text)) return removalOf(text.replace(DROPPING, ''), files);
    const line = lineAbout(text, subjects, files);
    return line
      ? quoting(line)
      : notInDiff(`what is added to ${someOf(files.map(({ path }) => path))} does not seem to be about this`);
  });
  const wanted = / or /.test(text)
    ? outcomes.find(({ kind }) => kind === 'changed')
    : outcomes.find(({ kind }) => kind !== 'changed');
  return wanted ?? outcomes[0] ?? notInDiff('no document is edited');
}

function isCalled(path: string, name: string): boolean {
  const wanted = name
    .toLowerCase()
    .replace(/^changelog$/, 'change')
    .replace(/\.$/, '');
  return `/${path.toLowerCase()}`.includes(`/${wanted}`);
}

/** The removed line that spoke of a subject, provided no line of these files still does. */
function removalOf(subject: string, files: readonly FileDiff[]): Evidence | Gap {
  const topic = stemsBeyond(subject, FRAME_WORDS);
  const mentions = (line: string): boolean => shareFound(topic, stemsOf(line)) === 1;
  const left = files.find(({ after }) => after?.lines.some(mentions));
  if (left) return notInDiff(`${left.path} still speaks of it`);
  const [removed] = files.flatMap(
    ({ path, before }) => before?.lines.filter(mentions).map((line) => ({ path, line })) ?? [],
  );
  if (!removed) return notInDiff('no line about it is removed');
  return { kind: 'changed', ref: removed.path, path: removed.path, detail: `removes: ${excerpt(removed.line, 200)}` };
}

/** The added line with the most of the subject in it, provided the added text as a whole has enough. */
function lineAbout(text: string, subjects: readonly string[], files: readonly FileDiff[]): AddedLine | undefined {
  // To repeat the requirement, or to promise it, is not to meet it.
  const lines = files
    .flatMap(visibleLines)
    .filter((one) => !PLACEHOLDER.test(one.text) && !comparable(one.text).includes(comparable(text)));
  const found = stemsOf(lines.map((one) => one.text).join('\n'));
  const own = stemsBeyond(text.replace(NAMED_FILE, ''), FRAME_WORDS);
  const saysMore = stemsBeyond(lines.map((one) => one.text).join('\n'), `${text} ${FRAME_WORDS}`).length > 0;
  const isExact = own.filter(isNumber).every((number) => found.includes(number));
  const borrowed = subjects.map((subject) => stemsBeyond(subject, FRAME_WORDS));
  const topic =
    own.length > 0
      ? saysMore && isExact && shareFound(own, found) >= MIN_SHARE.own && own
      : borrowed.find(
          (words) => shareFound(words, found) >= Math.max(MIN_SHARE.borrowed, Math.min(1, 2 / words.length)),
        );
  if (!topic) return undefined;
  const [best] = lines
    .map((line) => ({ line, share: shareFound(topic, stemsOf(line.text)) }))
    .sort((a, b) => b.share - a.share);
  return best?.line;
}

/** Without what a reader never sees, and without lines that only moved. */
function visibleLines(file: FileDiff): AddedLine[] {
  const lines = (file.after?.lines ?? [])
    .join('\n')
    .replace(HTML_COMMENT, (comment) => comment.replace(/[^\n]/g, ''))
    .split('\n');
  const old = new Set(file.before?.lines.map(comparable));
  return addedLines(file)
    .map((added) => ({ ...added, text: lines[added.line - 1] ?? '' }))
    .filter(({ text }) => !old.has(comparable(text)));
}
