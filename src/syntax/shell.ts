import { posix } from 'node:path';
import { type Command, type CommandArgument, forEachChild, parse, type SyntaxNode } from 'unbash';

export interface ShellWord {
  /** Without its quotes. */
  value: string;
  /** Its place in the source. */
  start: number;
  end: number;
  /** False where a variable or another command supplies a part of it. */
  isLiteral: boolean;
}

/** A program and its arguments, without variables before it and without redirections. */
export interface SimpleCommand {
  words: ShellWord[];
  /** Where the `cd` commands before it lead, from where the source starts. */
  folder: string;
}

/**
 * Every simple command in a piece of shell, in the order of the text. Nothing where it does not parse.
 * In a Makefile's recipe, `$(NAME)` is a variable and no command.
 */
export function simpleCommands(source: string, isRecipe = false): SimpleCommand[] | undefined {
  const script = parse(source);
  if (script.errors?.length) return undefined;
  const commands: SimpleCommand[] = [];
  const functions = new Set<string>();
  let folder = '.';

  function add({ name, args }: Command): void {
    if (!name || functions.has(name.value)) return;
    const words = [name, ...args].map(wordOf);
    commands.push({ words, folder });
    if (name.value === 'cd' && words[1]?.isLiteral) folder = posix.join(folder, words[1].value);
  }
  function visit(node: SyntaxNode): void {
    const outer = folder;
    if (node.type === 'CommandExpansion' && isRecipe) return;
    if (node.type === 'Function') functions.add(node.name.value);
    if (node.type === 'Command') add(node);
    forEachChild(node, visit);
    if (node.type === 'Subshell' || node.type === 'CommandExpansion') folder = outer;
  }
  visit(script);
  return commands;
}

function wordOf(word: CommandArgument): ShellWord {
  const value = word.type === 'Word' ? word.value : word.text;
  return { value, start: word.pos, end: word.end, isLiteral: !hasExpansion(word) };
}

function hasExpansion(node: SyntaxNode): boolean {
  let found = /^(?:Simple|Parameter|Command|Arithmetic)Expansion$|^ProcessSubstitution$/.test(node.type);
  forEachChild(node, (child) => {
    found ||= hasExpansion(child);
  });
  return found;
}
