import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { assetPath } from '../../system/assets.js';
import type { ReportFolder } from '../../system/report-folder.js';

export const HTML_FILE = 'report.html';
/** The base's results for the failures, which the page shows beside the head's. */
export const BASE_FILE = 'latest-base.json';

/** A browser does not open much more. The page says what it lacks. */
const MAX_SOURCE_BYTES = 64 * 1024 * 1024;

/**
 * Writes the page for these files of the folder. They go in as they are, and the page's script draws them,
 * so that no user's text is ever part of its markup.
 */
export function writeHtmlReport(folder: ReportFolder, sources: readonly string[]): void {
  folder.write(HTML_FILE, pagePieces(folder, [...sources, 'codex.jsonl']));
}

/** The markup around a page's body, with the script and style of this folder of the bundle. Only they may run, and nothing loads. */
export function pageFrame(assets: string, alsoAllowed = ''): { head: string; tail: string } {
  const [script = '', style = ''] = ['page.js', 'page.css'].map((name) =>
    readFileSync(assetPath(`${assets}/${name}`), 'utf8'),
  );
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const head = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}${alsoAllowed && `; ${alsoAllowed}`}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Greenproof</title>
<style>${style}</style>
`;
  return { head, tail: `<script>${script}</script>\n</html>\n` };
}

function* pagePieces(folder: ReportFolder, sources: readonly string[]): Generator<string | Buffer> {
  const { head, tail } = pageFrame('report');
  yield `${head}<main><noscript>This page needs JavaScript. The JSON files beside it hold the same.</noscript></main>
`;
  for (const file of sources) {
    const size = statSync(folder.pathOf(file), { throwIfNoEntry: false })?.size;
    if (size === undefined) continue;
    yield `<script type="application/json" id="${file}">`;
    if (size <= MAX_SOURCE_BYTES) yield withoutTags(readFileSync(folder.pathOf(file)));
    yield '</script>\n';
  }
  yield tail;
}

/** In JSON, `<` stands only inside strings, where its escape means the same. */
function withoutTags(json: Buffer): Buffer {
  return json.includes('<') ? Buffer.from(json.toString('latin1').replaceAll('<', '\\u003c'), 'latin1') : json;
}
