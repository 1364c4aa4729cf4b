import { posix } from 'node:path';
import { fieldOf, isComment, partsOf, type SourceNode } from '../../syntax/source/tree.js';
import type { Code } from './code.js';
import { isMemberName, objectOf } from './expressions.js';
import type { ExamFacts, Signal } from './signal.js';

const READING_CALL =
  /^(?:read_?(?:file|dir|text|bytes|json|csv|string|all|to_string)\w*|read|open(?:dir|file)?(?:Sync)?|createReadStream|(?:list|scan)dir|listFiles|list|lines|iterdir|walk\w*|[ri]?glob(?:Sync)?|exists(?:Sync)?|is_?(?:file|dir)|stat(?:Sync)?|include_(?:str|bytes)|File(?:InputStream|Reader)|newBufferedReader|file)$/i;
/** The start of a path that leads into the project's own files. */
const OWN_FOLDER = /^(?:__dirname|__filename|__file__|import\.meta\b.*|env!\(.*)$/;
/** Stands for a piece of a path that is not known before the code runs. */
const UNKNOWN = '*';
const MAX_DEPTH = 12;

/** Code that opens, lists or imports the scenario, test or fixture files. */
export function examSignals(code: Code, exam: ExamFacts): Signal[] {
  return code.nodes.flatMap((node): Signal[] => {
    const subject = pathsReadAt(code, node)
      .flatMap((path) => placesOf(path, code.source.path, exam.prefix))
      .find((path) => exam.paths.has(path));
    return subject === undefined ? [] : [{ kind: 'exam', subject, node }];
  });
}

/** Whether a file reads or imports any path, so that the exam's files have to be listed. */
export function readsPaths(code: Code): boolean {
  return code.nodes.some((node) => pathsReadAt(code, node).length > 0);
}

function pathsReadAt(code: Code, node: SourceNode): string[] {
  if (isComment(node))
    return /^\/\/go:embed (.*)/.exec(code.source.text.slice(node.start, node.end))?.[1]?.split(' ') ?? [];
  const callee = code.callee(node);
  const [first] = partsOf(
    fieldOf(node, 'arguments') ?? node.children.find(({ type }) => callee && type === 'token_tree'),
  );
  const imported = /^(?:require|import)$/.test(callee) ? first : fieldOf(node, 'source');
  // A package may be called `test` too, so only a relative path counts.
  if (imported) return [piecesOf(code, imported).join('/')].filter((path) => path.startsWith('.'));
  if (code.source.language === 'python' && node.type.startsWith('import_')) return pythonImports(code, node);
  if (!READING_CALL.test(callee)) return [];
  const receiver = objectOf(fieldOf(node, 'function') ?? node);
  const isPathObject = code.source.language !== 'javascript' && /\b(?:Path|File)\b/.test(code.origin(receiver));
  const paths = [isPathObject ? receiver : undefined, first].filter((path) => path !== undefined);
  return [
    paths.flatMap((path) => piecesOf(code, path)).join('/'),
    ...paths.map((path) => piecesOf(code, path).join('/')).slice(0, paths.length - 1),
  ];
}

function pythonImports(code: Code, node: SourceNode): string[] {
  const module = code.text(fieldOf(node, 'module_name') ?? fieldOf(node, 'name')).replace(/ as .*/, '');
  const path = module.replace(/^\.+/, '').replaceAll('.', '/');
  return path === '' ? [] : [path, `${path}.py`];
}

/** The parts of a path in their order, through the variables and the calls that put it together. */
function piecesOf(code: Code, node: SourceNode, depth = 0): string[] {
  const fixed = code.stringAt(node);
  if (fixed !== undefined)
    return [
      fixed.replace(/^\$?\{[^}]*(?:__dirname|cwd|root|here|base)[^}]*\}/i, '.').replace(/\$?\{[^}]*\}|%[sv]/g, UNKNOWN),
    ];
  if (depth > MAX_DEPTH) return [UNKNOWN];
  if (OWN_FOLDER.test(code.text(node))) return [];
  const [binding] = code.bindingsOf(node);
  if (binding?.kind === 'import' || isMemberName(node) || /^require\(/.test(code.text(binding?.value))) return [];
  if (binding?.value) return piecesOf(code, binding.value, depth + 1);
  // A folder that the caller names is a user's, and has tests of its own.
  if (binding?.kind === 'parameter' || /^(?:this|self)$/.test(code.text(node))) return [UNKNOWN];
  if (/home|te?mp/i.test(code.callee(node))) return [UNKNOWN];
  return partsOf(node).flatMap((part) => piecesOf(code, part, depth + 1));
}

/** What a path may mean: from the file's folder, from the working directory or from the root, as far as it is known. */
function placesOf(path: string, file: string, prefix: string): string[] {
  const known = path.includes(UNKNOWN) ? path.slice(0, path.lastIndexOf('/', path.indexOf(UNKNOWN)) + 1) : path;
  const inner = known.replace(/^(?:\.{0,2}\/)+/, '');
  if (inner === '') return [];
  const places = [posix.join(posix.dirname(file), known)];
  // `./` in an import is exact, but a path that is opened may start from anywhere above the file.
  if (!/\.[cm]?[jt]sx?$/.test(known) || !known.startsWith('.'))
    places.push(posix.join(prefix, inner), posix.normalize(inner));
  return places
    .map((place) => place.replace(/\/$/, ''))
    .flatMap((place) => [place, `${place}.js`, `${place.replace(/\.js$/, '')}.ts`]);
}
