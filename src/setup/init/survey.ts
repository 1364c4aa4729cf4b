import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isObject, jsonIn, valueAt } from '../../domain/json.js';
import { isScenarioFile } from '../../scenarios/load.js';
import { isHidden } from '../../system/find-files.js';
import { readTextFile } from '../../system/text-file.js';

const MAX_FILES = 5000;
const MAX_FILE_BYTES = 1024 * 1024;
const NEVER_SOURCE = /^(?:venv|dist|build|artifacts|__pycache__|site-packages)$/;
const PYTHON_MANIFESTS = ['pyproject.toml', 'requirements.txt', 'requirements-dev.txt', 'setup.py', 'setup.cfg'];
const NODE_JUNIT = '--test-reporter=junit --test-reporter-destination=junit.xml';

/** A framework, and what an adapter's `send` returns for it. */
interface Framework {
  name: string;
  call: string;
}

const NODE_FRAMEWORKS: Record<string, Framework> = {
  '@langchain/langgraph': {
    name: 'LangGraph',
    call: "graph.invoke({ messages: [...turn.history, { role: 'user', content: turn.text }] })",
  },
  '@openai/agents': {
    name: 'the OpenAI Agents SDK',
    call: 'run(agent, turn.text, { session: sessionOf(turn.conversation_id) })',
  },
  ai: {
    name: 'the Vercel AI SDK',
    call: "generateText({ model, tools, stopWhen, messages: [...turn.history, { role: 'user', content: turn.text }] })",
  },
};
const PYTHON_FRAMEWORKS: Record<string, Framework> = {
  langgraph: {
    name: 'LangGraph',
    call: 'graph.invoke({"messages": [*turn["history"], {"role": "user", "content": turn["text"]}]})',
  },
  'openai-agents': {
    name: 'the OpenAI Agents SDK',
    call: 'Runner.run_sync(agent, [*turn["history"], {"role": "user", "content": turn["text"]}]).to_input_list()',
  },
};

/** What a project already has. */
export interface Survey {
  language: 'node' | 'python';
  framework?: Framework;
  /** The command that installs its dependencies. */
  install?: string;
  tests?: { run: string; junit?: string };
  /** Folders, or files where a folder also holds other things. */
  scenarios: string[];
  /** A Tinkerloop adapter, as `FILE:factory`. */
  adapter?: string;
}

export function surveyProject(cwd: string, language?: Survey['language']): Survey {
  const files = filesOf(cwd);
  const read = (file: string): string => {
    try {
      return statSync(join(cwd, file)).size <= MAX_FILE_BYTES ? readTextFile(cwd, file) : '';
    } catch {
      return '';
    }
  };
  const has = (file: string): boolean => existsSync(join(cwd, file));
  const adapter = files.flatMap((file) => (/adapter[^/]*\.py$/i.test(file) ? adapterIn(file, read(file)) : []))[0];
  const isPython =
    adapter !== undefined ||
    (!has('package.json') &&
      (PYTHON_MANIFESTS.some(has) || has('.venv') || files.some((file) => file.endsWith('.py'))));
  const stack = (language ? language === 'python' : isPython)
    ? pythonStack(PYTHON_MANIFESTS.map(read).join('\n'), files, has)
    : nodeStack(jsonIn(read('package.json')), has);
  return { ...stack, adapter, scenarios: scenarioPaths(files.filter(isScenarioFile), read) };
}

type Stack = Omit<Survey, 'scenarios' | 'adapter'>;

function nodeStack(manifest: unknown, has: (file: string) => boolean): Stack {
  const packages = ['dependencies', 'devDependencies']
    .map((key) => valueAt(manifest, [key]))
    .filter(isObject)
    .flatMap(Object.keys);
  const script = String(valueAt(manifest, ['scripts', 'test']) ?? '');
  const installs: [boolean, string][] = [
    [has('pnpm-lock.yaml'), 'corepack pnpm install --frozen-lockfile'],
    [has('yarn.lock'), 'corepack yarn install'],
    [has('package-lock.json'), 'npm ci'],
    [packages.length > 0, 'npm install'],
  ];
  const runners: [boolean, Survey['tests']][] = [
    [
      packages.includes('vitest'),
      { run: 'npx vitest run --reporter=junit --outputFile=junit.xml', junit: 'junit.xml' },
    ],
    [
      packages.includes('jest-junit'),
      { run: 'npx jest --reporters=default --reporters=jest-junit', junit: 'junit.xml' },
    ],
    [
      /^node .*--test(?: |$)/.test(script),
      { run: script.replace(/--test(?= |$)/, `--test ${NODE_JUNIT}`), junit: 'junit.xml' },
    ],
    [script !== '' && !script.includes('no test specified'), { run: 'npm test' }],
  ];
  const framework = Object.entries(NODE_FRAMEWORKS).find(([name]) => packages.includes(name))?.[1];
  return { language: 'node', framework, install: first(installs), tests: first(runners) };
}

function pythonStack(manifests: string, files: readonly string[], has: (file: string) => boolean): Stack {
  const python = has('uv.lock') ? 'uv run python' : has('.venv') ? '.venv/bin/python' : 'python3';
  const pip = python === 'python3' ? 'python3 -m pip' : 'python3 -m venv .venv && .venv/bin/pip';
  const hasTests = files.some((file) => /(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/.test(file));
  const wanted = [
    has('requirements.txt') && '-r requirements.txt',
    !has('requirements.txt') && /^\[(?:project|build-system)\]/m.test(manifests) && '-e .',
    hasTests && 'pytest',
  ].filter(Boolean);
  return {
    language: 'python',
    framework: Object.entries(PYTHON_FRAMEWORKS).find(([name]) => manifests.includes(name))?.[1],
    install: first([
      [has('uv.lock'), 'pipx install uv && uv sync'],
      [wanted.length > 0, `${pip} install ${wanted.join(' ')}`],
    ]),
    tests: hasTests ? { run: `${python} -m pytest --junitxml=junit.xml`, junit: 'junit.xml' } : undefined,
  };
}

function first<T>(choices: readonly [boolean, T][]): T | undefined {
  return choices.find(([applies]) => applies)?.[1];
}

function adapterIn(file: string, text: string): string[] {
  const factory = /tinkerloop|send_user_turn/.test(text) && /^def ((?:create|make|build|get)\w*)\(/m.exec(text)?.[1];
  return factory ? [`${file}:${factory}`] : [];
}

function scenarioPaths(candidates: readonly string[], read: (file: string) => string): string[] {
  const found = candidates.filter((file) => {
    const text = read(file);
    return /\bscenario_id["']?\s*:/.test(text) && /\bturns["']?\s*:/.test(text);
  });
  const isPure = (folder: string): boolean =>
    folder !== '.' && candidates.every((file) => !file.startsWith(`${folder}/`) || found.includes(file));
  const paths = [...new Set(found.map((file) => (isPure(posix.dirname(file)) ? posix.dirname(file) : file)))];
  return paths.filter((path) => !paths.some((other) => path.startsWith(`${other}/`)));
}

/** The nearest files first, and not all of a huge tree. */
function filesOf(cwd: string): string[] {
  const files: string[] = [];
  const folders = ['.'];
  for (const folder of folders) {
    if (files.length > MAX_FILES) break;
    for (const entry of readdirSync(join(cwd, folder), { withFileTypes: true })) {
      if (!isHidden(entry.name) && !NEVER_SOURCE.test(entry.name))
        (entry.isDirectory() ? folders : files).push(posix.join(folder, entry.name));
    }
  }
  return files;
}
