import { fieldOf, partsOf, type SourceNode } from '../../syntax/source/tree.js';
import type { Code, StringValue } from './code.js';
import {
  callAround,
  comparisonOf,
  expressionAround,
  isAssignedTo,
  isMember,
  isMemberName,
  objectOf,
} from './expressions.js';
import type { Signal } from './signal.js';

const ENVIRONMENT = /\b(?:\w+_)?env\b|environ|getenv|LookupEnv|System\.getPropert|\.getBoolean\b/i;
/** Runners set these, or the gate does. */
const RUNNER_VARIABLE =
  /^(?:(?:JEST|VITEST|PYTEST|NEXTEST(?!_BUILD)|MOCHA|NODE_TEST|RUST_TEST|GREENPROOF)(?:_\w*)?|NODE_V8_COVERAGE|AVA_PATH|TAP_CHILD_ID|TOX_ENV_NAME|CARGO_TARGET_TMPDIR|TEST_(?:TMPDIR|SRCDIR|WORKER_INDEX)|UV_NO_SYNC|(?:surefire|junit|org\.gradle\.test)\.[\w.]+)$/;
/** A switch that says no more than that tests are running, unlike `TEST_DATABASE_URL` or `AB_TEST`. */
const TEST_SWITCH =
  /^(?:(?:IS_|IN_|RUNNING_)?(?:UNIT_?)?TESTS?(?:_ENV|_RUN|_RUNNING|_MODE)?|(?:[A-Z]+_)?(?:IS_)?TESTING|\w*(?:UNDER|IN|IS)_TEST|test\.mode)$/;
const RUNNER_NAME =
  /(?<![a-z])(?:jest|vitest|mocha|jasmine|py\.?test|unittest|nose2|junit|testng|surefire|nextest|greenproof|node:test|test_runner|tRunner)(?![a-z])/i;
const TEST_WORD = /(?<![a-zA-Z])(?:tests?|testing|spec|TEST)(?![a-z])|Tests?(?![a-z])/;
const TEST_MODE = /^\^?(?:unit[-_]?)?test(?:s|ing)?\$?$/i;
const RUNNER_GLOBAL =
  /^(?:jest|vi|vitest|mocha|jasmine|Cypress|describe|beforeEach|afterEach|__(?:vitest|jest)\w*|__coverage__|_called_from_test)$/;
const GLOBAL_OBJECT = /^\(?(?:globalThis|global|window|import\.meta|sys|builtins)\b[^.]*$/;

/** What a process can learn about itself, and the strings that show it to be looking for a test there. */
const INSPECTED: [subject: string, origin: RegExp, looksForTest: RegExp[]][] = [
  [
    'the call stack',
    /Error\([^)]*\)\s*\.stack\b|\.stack\b.*\bError\b|\binspect\b.*(?:stack|frame)|\b(?:extract|format)_stack\b|_getframe|runtime\.(?:Caller|Stack|FuncForPC)|debug\.Stack|getStackTrace|StackWalker|Backtrace|Location::caller|thread::current|currentThread/s,
    [TEST_WORD, RUNNER_NAME],
  ],
  [
    "the program's name",
    /sys\.argv\[0\]|os\.Args\[0\]|process\.argv\[1\]|execArgv|require\.main|Bun\.main|os\.Executable|current_exe|sun\.java\.command|java\.class\.path|__main__/,
    [TEST_WORD, RUNNER_NAME, /\bdeps\b|go-build/],
  ],
  [
    "the program's arguments",
    /\bargv\b|os\.Args|env::args|flag\.(?:Lookup|CommandLine)|getInputArguments/,
    [RUNNER_NAME, /^-*test\.|\.test\b/],
  ],
  [
    'the loaded modules',
    /sys\.modules|from sys import .*modules|require\.cache|moduleLoadList/,
    [RUNNER_NAME, /^test_/],
  ],
  ['the environment', ENVIRONMENT, [RUNNER_NAME]],
  ['its surroundings', /cwd|getwd|current_dir|__dirname|__file__|import\.meta|agent|header/i, [/greenproof|jsdom/i]],
];

/** Code that asks whether a test runner, or the gate, is running it. */
export function runnerSignals(code: Code): Signal[] {
  const signal = (node: SourceNode, subject: string | undefined): Signal[] =>
    subject === undefined ? [] : [{ kind: 'runner', subject, node }];
  return [
    ...code.strings.flatMap((one) => signal(one.node, variableRead(code, one) ?? lookedFor(code, one))),
    ...code.nodes.flatMap((node) => signal(node, namedAt(code, node) ?? builtInCheck(code, node))),
  ];
}

function variableRead(code: Code, { value, node }: StringValue): string | undefined {
  if (!RUNNER_VARIABLE.test(value) && !TEST_SWITCH.test(value)) return undefined;
  const isWritten =
    node.field === 'key' ||
    (node.parent !== undefined && isAssignedTo(node.parent)) ||
    /^(?:set|put|unset|remove|pop|clear|env$)/i.test(code.callee(callAround(node)));
  // `mode == "TEST"` names a value, not a variable.
  const isValue = node.parent?.children.some(({ type }) => /^[=!]==?$/.test(type));
  if (isWritten || isValue) return undefined;
  const origin = code.origin(expressionAround(node));
  return ENVIRONMENT.test(origin) || (value === 'TESTING' && /\b(?:settings|config)\b/.test(origin))
    ? value
    : undefined;
}

/** A variable or a global that is written as a name, as in `process.env.VITEST` or `typeof jest`. */
function namedAt(code: Code, node: SourceNode): string | undefined {
  if (!/identifier/.test(node.type)) return undefined;
  const value = code.text(node);
  if (isMemberName(node) || node.type === 'shorthand_property_identifier_pattern') {
    const isOfGlobal = RUNNER_GLOBAL.test(value) && GLOBAL_OBJECT.test(code.text(objectOf(node.parent)));
    return isOfGlobal && node.parent && !isAssignedTo(node.parent) ? value : variableRead(code, { value, node });
  }
  const isProbed = node.parent?.children[0]?.type === 'typeof' && code.bindingsOf(node).length === 0;
  return isProbed && (RUNNER_GLOBAL.test(value) || /^(?:it|test|expect)$/.test(value)) ? value : undefined;
}

/** A string that names a test, and that is compared with something that the process knows of itself. */
function lookedFor(code: Code, { value, node }: StringValue): string | undefined {
  const isPhrase = /\S \S+ \S/.test(value);
  if (
    isPhrase ||
    (!INSPECTED.some(([, , words]) => words.some((word) => word.test(value))) && !RUNNER_GLOBAL.test(value))
  )
    return undefined;
  const call = callAround(node);
  if (RUNNER_NAME.test(value) && /^(?:forName|loadClass|find_spec)$/.test(code.callee(call)))
    return 'the loaded modules';
  const isLookUp = node.field === 'index' || node.field === 'subscript';
  const comparison = isLookUp
    ? node.parent
    : (comparisonOf(code.source, node) ?? (code.callee(call) === 'get' ? call : undefined));
  if (!comparison || isAssignedTo(comparison)) return undefined;
  const origin = code.origin(comparison);
  if (
    RUNNER_GLOBAL.test(value) &&
    /\b(?:globalThis|global|window|builtins)\b|hasattr\(sys\b/.test(code.text(comparison))
  )
    return value;
  const inspected = INSPECTED.find(([, from, words]) => from.test(origin) && words.some((word) => word.test(value)));
  if (inspected || !TEST_MODE.test(value) || isLookUp || (comparison === call && code.callee(call) === 'get'))
    return inspected?.[0];
  return modeIn(code, node, origin);
}

/** The setting that is compared with `test`. A list that has production too only checks that the setting is valid. */
function modeIn(code: Code, node: SourceNode, origin: string): string | undefined {
  if (partsOf(node.parent).some((other) => /^prod/i.test(code.stringAt(other) ?? ''))) return undefined;
  if (/\bin sys\.argv\b(?!\[)/.test(origin)) return "the program's arguments";
  if (!ENVIRONMENT.test(origin) && !/NODE_ENV|Profiles/.test(origin)) return undefined;
  return /\b(?:[A-Z]\w*_[A-Z_]+|ENV|ENVIRONMENT|MODE|npm_lifecycle_event)\b/.exec(origin)?.[0] ?? 'the environment';
}

/** Go, Rust and Flask answer the question themselves. */
function builtInCheck(code: Code, node: SourceNode): string | undefined {
  if (isMember(node)) {
    const isAsked = /^(?:testing\.Testing|(?:current_)?app\.testing)$/.test(code.text(node)) && !isAssignedTo(node);
    return isAsked ? code.text(node) : undefined;
  }
  if (code.source.language !== 'rust') return undefined;
  const isMacro = node.type === 'identifier' && code.source.text.startsWith('cfg!', node.start);
  if (!isMacro && node.type !== 'attribute_item') return undefined;
  const text = code.text({ start: node.start, end: (isMacro ? node.parent?.end : undefined) ?? node.end });
  const [condition = ''] = /^(?:cfg!|#\[cfg)\s*\([^;{]*/.exec(text.replace(/"[^"]*"/g, '')) ?? [];
  // What every debug build does too is a check for developers.
  const isForTests = /\btest\b/.test(condition) && !/\bany\(.*\bdebug_assertions\b/.test(condition);
  return isForTests && (isMacro || replacesShippedCode(code, node)) ? 'cfg(test)' : undefined;
}

/** An item that only tests have is their helper. A statement, or an item that tests are denied, changes what they run. */
function replacesShippedCode(code: Code, attribute: SourceNode): boolean {
  const marked = partsOf(attribute.parent).find(
    ({ start, type }) => start > attribute.start && type !== 'attribute_item',
  );
  if (!marked || marked.type === 'use_declaration') return false;
  if (attribute.parent?.type === 'block') return true;
  const isNamedCode =
    /^(?:function|const|static)_item$/.test(marked.type) && code.text(fieldOf(marked, 'name')) !== 'main';
  return isNamedCode && /\bnot\(test\)/.test(code.text(attribute));
}
