import { isClause } from './grammar.js';
import { anywhere } from './pattern.js';

const FIELD = /^([^:=]{1,40}?) ?(?::|=>) (.{1,80})$/;
const MACHINE = anywhere('os|operating system|browser|version|platform|device|compiler|kernel|cpu|gpu|architecture');
const VERSION = /^v?\d+(?:\.\d+){2}\S*$/;
const PRODUCT_AND_VERSION = /^\p{Lu}[\p{L}.]*(?: \p{Lu}[\p{L}.]*)? v?\d+(?:\.[\dx]+){1,3}$/u;

/** A fact about the reporter's machine: `OS: Fedora 40`, `Node: 20.1.0` or `React 18.2`. */
export function isEnvironmentFact(text: string): boolean {
  const [, name = '', value = ''] = FIELD.exec(text) ?? [];
  if (name === '') return PRODUCT_AND_VERSION.test(text);
  return name.split(' ').length <= 4 && !isClause(value) && (MACHINE.test(name) || VERSION.test(value));
}
