const HUNK_HEADER = /^@@ -(\d+)(?:,\d+)? \+(\d+)(?:,\d+)? @@/;
const MAX_PATCH_BYTES = 500_000;

/** The hunks of one changed file. Binaries, pure renames and large files have none. */
export function patchOf(pull, file, head) {
  const diff = pull.repository.git.diff(pull.baseSha, head, [file.path, file.previous].filter(Boolean));
  const start = diff.search(/^@@ /m);
  return start < 0 || Buffer.byteLength(diff) > MAX_PATCH_BYTES ? undefined : diff.slice(start);
}

/** Each line of a patch that can take a comment, with its number on the sides where it exists. */
export function linesOf(patch = '') {
  const lines = [];
  let [hunk, left, right] = [0, 0, 0];
  for (const [position, text] of patch.split('\n').entries()) {
    const header = HUNK_HEADER.exec(text);
    if (header) [hunk, left, right] = [hunk + 1, Number(header[1]), Number(header[2])];
    else if (text[0] === ' ') lines.push({ hunk, position, LEFT: left++, RIGHT: right++ });
    else if (text[0] === '-') lines.push({ hunk, position, LEFT: left++ });
    else if (text[0] === '+') lines.push({ hunk, position, RIGHT: right++ });
  }
  return lines;
}
