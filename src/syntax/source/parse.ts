import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import type * as TreeSitter from '@vscode/tree-sitter-wasm';
import { assetPath } from '../../system/assets.js';
import type { ParsedSource, SourceLanguage, SourceNode } from './tree.js';

/** Nobody wrote a longer file by hand. */
const MAX_SOURCE_LENGTH = 1024 * 1024;

const GRAMMARS: [pattern: RegExp, grammar: string, language: SourceLanguage][] = [
  [/\.[cm]?jsx?$/i, 'javascript', 'javascript'],
  [/\.[cm]?ts$/i, 'typescript', 'javascript'],
  [/\.tsx$/i, 'tsx', 'javascript'],
  [/\.pyi?$/i, 'python', 'python'],
  [/\.go$/, 'go', 'go'],
  [/\.java$/, 'java', 'java'],
  [/\.rs$/, 'rust', 'rust'],
];

let runtime: Promise<typeof TreeSitter> | undefined;
const parsers = new Map<string, Promise<TreeSitter.Parser>>();

export function sourceLanguageOf(path: string): SourceLanguage | undefined {
  return GRAMMARS.find(([pattern]) => pattern.test(path))?.[2];
}

/** Nothing for a file in another language, or one that is too long. Each grammar is loaded on its first use. */
export async function parseSource(path: string, text: string): Promise<ParsedSource | undefined> {
  const [, grammar, language] = GRAMMARS.find(([pattern]) => pattern.test(path)) ?? [];
  if (!grammar || !language || text.length > MAX_SOURCE_LENGTH) return undefined;
  const parser = parsers.get(grammar) ?? loadParser(grammar);
  parsers.set(grammar, parser);
  const tree = (await parser).parse(text);
  if (!tree) return undefined;
  const cursor = tree.walk();
  try {
    return { path, language, text, root: copyOf(cursor), hasError: tree.rootNode.hasError };
  } finally {
    cursor.delete();
    tree.delete();
  }
}

async function loadParser(grammar: string): Promise<TreeSitter.Parser> {
  // The bundle has these files beside it; code that runs from the source tree takes the installed ones.
  const isBundled = existsSync(assetPath('vendor/tree-sitter'));
  const folder = assetPath(isBundled ? 'vendor/tree-sitter' : '../../node_modules/@vscode/tree-sitter-wasm/wasm');
  runtime ??= startRuntime(join(folder, isBundled ? 'tree-sitter.cjs' : 'tree-sitter.js'));
  const { Language, Parser } = await runtime;
  return new Parser().setLanguage(await Language.load(readFileSync(join(folder, `tree-sitter-${grammar}.wasm`))));
}

async function startRuntime(file: string): Promise<typeof TreeSitter> {
  // V8 would optimize the parser after a few lines, which costs more than parsing a usual change does.
  setFlagsFromString('--wasm-tiering-budget=200000000');
  const loaded: typeof TreeSitter = (await import(/* webpackIgnore: true */ pathToFileURL(file).href)).default;
  await loaded.Parser.init();
  return loaded;
}

/** A loop, since generated code can nest deeper than the stack allows. */
function copyOf(cursor: TreeSitter.TreeCursor): SourceNode {
  const here = (parent?: SourceNode): SourceNode => {
    const { nodeType: type, nodeIsNamed: isNamed, startIndex: start, endIndex: end } = cursor;
    const node = { type, isNamed, start, end, field: cursor.currentFieldName ?? undefined, parent, children: [] };
    parent?.children.push(node);
    return node;
  };
  const root = here();
  for (let node: SourceNode | undefined = root; node; ) {
    if (cursor.gotoFirstChild()) node = here(node);
    else {
      while (node && !cursor.gotoNextSibling()) node = cursor.gotoParent() ? node.parent : undefined;
      node &&= here(node.parent);
    }
  }
  return root;
}
