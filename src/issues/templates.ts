import * as z from 'zod';
import { comparable } from '../domain/text.js';
import { parseDocument } from '../system/documents/parse.js';
import { findFiles } from '../system/find-files.js';
import type { Git } from '../system/git/git.js';
import { readBlobs } from '../system/git/trees.js';
import { decodeText, readTextFile } from '../system/text-file.js';
import { splitFrontMatter } from './requirements/front-matter.js';
import { readPassages } from './requirements/passages.js';
import { rolesWith } from './requirements/roles.js';

/** What a repository's issue templates say, a statement each, in the comparable form. */
export type Templates = ReadonlySet<string>;

/** GitHub, Gitea, Forgejo and GitLab look in these, and in the root. */
const FOLDERS = ['.github', '.gitea', '.forgejo', '.gitlab', 'docs'];
const TEMPLATE = /^(?:(?:\.git(?:hub|ea|lab)|\.forgejo|docs)\/)?issue_templates?(?:\/[^/]+)?\.(?:md|ya?ml)$/i;

const text = z.string().optional().catch(undefined);
/** Only these parts of a form end up in an issue without being typed. A dropdown's option is the author's choice. */
const formSchema = z.object({
  body: z.array(
    z.object({
      attributes: z
        .object({ value: text, options: z.array(z.object({ label: text })).catch([]) })
        .catch({ options: [] }),
    }),
  ),
});

/** The templates of a commit. Give it the base, so that a change cannot declare a requirement to be boilerplate. */
export async function templatesAt(git: Git, commit: string): Promise<Templates> {
  const roots = [...FOLDERS, ...['ISSUE_TEMPLATE', 'issue_template'].flatMap((name) => [name, `${name}.md`])];
  const listed = await git.entries(['ls-tree', '-r', '-z', '--name-only', '--full-tree', commit, '--', ...roots]);
  const paths = listed.filter((path) => TEMPLATE.test(path));
  const blobs = await readBlobs(
    git,
    paths.map((path) => `${commit}:${path}`),
  );
  return templatesOf(paths, (path, index) => decodeText(blobs[index] ?? Buffer.alloc(0), path));
}

/** The templates of a folder that has no base to read them from. */
export async function templatesIn(cwd: string): Promise<Templates> {
  const found = await Promise.all(
    FOLDERS.map((folder) => findFiles(cwd, folder, (path) => /\.(?:md|ya?ml)$/i.test(path))),
  );
  return templatesOf(
    found.flat().filter((path) => TEMPLATE.test(path)),
    (path) => readTextFile(cwd, path),
  );
}

async function templatesOf(
  paths: readonly string[],
  read: (path: string, index: number) => string,
): Promise<Templates> {
  const texts = await Promise.all(
    paths.map(async (path, index) => {
      try {
        return /\.md$/i.test(path) ? [read(path, index)] : await formTexts(path, read(path, index));
      } catch {
        // The host does not offer a damaged template either, and without it more is read, never less.
        return [];
      }
    }),
  );
  return new Set(texts.flat().flatMap(statementsOf));
}

async function formTexts(path: string, source: string): Promise<string[]> {
  const { body } = formSchema.parse((await parseDocument(path, source)).value);
  return body.flatMap(({ attributes: { value = '', options } }) => [
    value,
    ...options.map(({ label = '' }) => `- [ ] ${label}`),
  ]);
}

function statementsOf(template: string): string[] {
  return readPassages(splitFrontMatter(template).markdown, rolesWith([]))
    .flatMap(({ statements, steps, boilerplate }) => [...statements, ...steps, ...boilerplate])
    .map(({ text }) => comparable(text));
}
