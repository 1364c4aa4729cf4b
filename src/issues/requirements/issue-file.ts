import type { Issue } from '../../domain/requirement.js';
import { frontMatterValue, splitFrontMatter } from './front-matter.js';
import { readLines } from './markdown/lines.js';

/** The issue that a Markdown file holds. `text` is the file's decoded content. */
export function parseIssueFile(path: string, text: string): Issue {
  const { frontMatter, markdown } = splitFrontMatter(text);
  return {
    id: frontMatterValue(frontMatter, 'id') ?? nameWithoutExtension(path),
    title: frontMatterValue(frontMatter, 'title') ?? firstHeading(markdown),
    body: text,
    path,
  };
}

function nameWithoutExtension(path: string): string {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(0, dot) : name;
}

function firstHeading(markdown: string): string {
  return readLines(markdown).find(({ kind, level }) => kind === 'heading' && level === 1)?.text ?? '';
}
