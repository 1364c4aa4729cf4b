import { posix } from 'node:path';
import { isGeneratedPath } from '../../domain/file-kinds.js';
import { hasWord } from '../../domain/text.js';
import { declarationsOf } from '../../syntax/source/declarations.js';
import { calleeOf, functionsIn } from '../../syntax/source/functions.js';
import { calleesAround, literalsIn } from '../../syntax/source/literals.js';
import { parseSource, sourceLanguageOf } from '../../syntax/source/parse.js';
import {
  ancestorsOf,
  codeOfNode,
  namesIn,
  nodesIn,
  type ParsedSource,
  partsOf,
  type SourceNode,
  textOfNode,
} from '../../syntax/source/tree.js';
import type { Git } from '../../system/git/git.js';
import { filesWith, listTree, treeReader } from '../../system/git/trees.js';
import { type Declared, declaredIn } from './changed-code.js';
import type { PlacedFunction } from './rewrites.js';

/** A name that more files hold is too common to tell anything. */
const MAX_FILES = 60;
/** Each costs a search of the tree. */
const MAX_NAMES = 100;
const MAX_DEPTH = 3;
const REGISTERS =
  /^(?:get|post|put|patch|delete|route|handle(?:Func)?|\w*(?:command|tool|route|mapping)|register\w*)$/i;

/** Looks things up in the head's source files, apart from the exam. Only files that hold a wanted name are parsed. */
export class ProductCode {
  readonly #parsed = new Map<string, Promise<ParsedSource | undefined>>();
  readonly #named = new Map<string, PlacedFunction[]>();
  readonly #read: (path: string) => Promise<string | undefined>;

  constructor(
    readonly git: Git,
    readonly tree: string,
    readonly isExam: (path: string) => boolean,
  ) {
    this.#read = treeReader(git, tree);
  }

  /** Any source file of the head, a test's too. */
  parse(path: string): Promise<ParsedSource | undefined> {
    const parsed =
      this.#parsed.get(path) ?? this.#read(path).then((text) => (text ? parseSource(path, text) : undefined));
    this.#parsed.set(path, parsed);
    return parsed;
  }

  async functionsNamed(names: readonly string[]): Promise<PlacedFunction[]> {
    return (await this.#sourcesWith(names))
      .flatMap(declaredFunctions)
      .filter((placed) => names.includes(placed.function.name) && !placed.function.isConstructor);
  }

  /** As `functionsNamed`, for names of which some may be too common to look up. */
  async functionsCalled(names: readonly string[]): Promise<PlacedFunction[]> {
    const found: PlacedFunction[] = [];
    for (const name of [...new Set(names)].slice(0, MAX_NAMES)) {
      if (!this.#named.has(name)) this.#named.set(name, await this.functionsNamed([name]));
      found.push(...(this.#named.get(name) ?? []));
    }
    return found;
  }

  /** All functions, callbacks too, of the files that one of these texts names with its ending. */
  async functionsOfFiles(texts: readonly string[]): Promise<PlacedFunction[]> {
    const stemOf = (path: string): string => posix.parse(path).name;
    const names = new Set(texts.filter((text) => sourceLanguageOf(text)).map(stemOf));
    const paths = (await listTree(this.git, this.tree))
      .map(({ path }) => path)
      .filter((path) => names.has(stemOf(path)));
    const sources = await this.#parseAll(paths.filter((path) => this.#isProduct(path)));
    return sources
      .flatMap((source) => functionsIn(source).map((own) => ({ source, function: own })))
      .filter((one) => !one.function.isConstructor);
  }

  /** The functions that are registered under one of these names: as a route, a command or a tool. */
  async handlersOf(names: readonly string[]): Promise<PlacedFunction[]> {
    return (await this.#sourcesWith(names)).flatMap((source) =>
      literalsIn(source)
        .filter(({ value, node }) => names.includes(value) && partsOf(node.parent)[0] === node)
        .filter((literal) => REGISTERS.test(calleesAround(source, literal)[0] ?? ''))
        .flatMap(({ node }) => registeredWith(source, node)),
    );
  }

  /** The functions whose text has one of these names. Nothing where code outside of functions has it too. */
  async usersOf(names: readonly string[]): Promise<PlacedFunction[] | undefined> {
    const mentions = (await this.#sourcesWith(names))
      .flatMap(declaredIn)
      .filter(({ name, source, node }) => !names.includes(name) && hasWord(codeOfNode(source, node), names));
    const users = mentions.flatMap(({ source, function: own }) => (own ? [{ source, function: own }] : []));
    return mentions.some(({ kind }) => kind !== 'function' && kind !== 'inert') ? undefined : users;
  }

  /** Whether these functions may come to use one of these names, through the functions and values that they name. */
  async mayUse(functions: readonly PlacedFunction[], names: readonly string[]): Promise<boolean> {
    const seen = new Set<string>();
    let level: Pick<Declared, 'source' | 'node' | 'function'>[] = functions.map((one) => ({
      ...one,
      node: one.function.node,
    }));
    for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) {
      const used = [...new Set(level.flatMap(({ source, node }) => namesIn(source, node)))];
      if (used.some((name) => names.includes(name)) || level.some(callsWhatItIsGiven)) return true;
      const next = used.filter((name) => !seen.has(name));
      for (const name of next) seen.add(name);
      if ((await this.#pathsWith(next)).length > MAX_FILES) return true;
      level = (await this.#sourcesWith(next)).flatMap(declaredIn).filter(({ name }) => next.includes(name));
    }
    return level.length > 0;
  }

  async #pathsWith(texts: readonly string[]): Promise<string[]> {
    const paths = await filesWith(this.git, this.tree, texts);
    return paths.filter((path) => this.#isProduct(path));
  }

  #isProduct(path: string): boolean {
    return sourceLanguageOf(path) !== undefined && !this.isExam(path) && !isGeneratedPath(path);
  }

  async #sourcesWith(texts: readonly string[]): Promise<ParsedSource[]> {
    return this.#parseAll(await this.#pathsWith(texts));
  }

  async #parseAll(paths: readonly string[]): Promise<ParsedSource[]> {
    const sources = await Promise.all(paths.length > MAX_FILES ? [] : paths.map((path) => this.parse(path)));
    return sources.filter((source): source is ParsedSource => source !== undefined && !source.hasError);
  }
}

function declaredFunctions(source: ParsedSource): PlacedFunction[] {
  return declarationsOf(source).flatMap(({ function: own }) => (own ? [{ source, function: own }] : []));
}

/** The function under a decorator, or those that the same statement is handed. */
function registeredWith(source: ParsedSource, name: SourceNode): PlacedFunction[] {
  const statement = ancestorsOf(name).find(({ type }) => /_statement$|_declaration$|^decorated_definition$/.test(type));
  if (!statement) return [];
  const handed = nodesIn(statement)
    .filter(({ type, parent }) => type === 'identifier' && /^argument/.test(parent?.type ?? ''))
    .map((node) => textOfNode(source, node));
  const inline = functionsIn(source, statement).map((own) => ({ source, function: own }));
  return inline.length > 0 ? inline : declaredFunctions(source).filter((one) => handed.includes(one.function.name));
}

/** Whether it calls a parameter, or something that it looks up as it runs. */
function callsWhatItIsGiven({ source, node, function: own }: Pick<Declared, 'source' | 'node' | 'function'>): boolean {
  const unknown = ['', 'getattr', 'invoke', ...(own?.parameters.flatMap(({ names }) => names) ?? [])];
  return nodesIn(node).some((inner) => unknown.some((name) => name === calleeOf(source, inner)));
}
