import { isObject, jsonIn, valueAt } from '../../../domain/json.js';
import type { ProjectFiles } from '../project-files.js';
import { type ActionStep, type Framework, first, isFilled, type Stack } from './stack.js';

const NODE_JUNIT = '--test-reporter=junit --test-reporter-destination=junit.xml';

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

export function nodeStack(project: ProjectFiles): Stack {
  const { has, read } = project;
  const manifest = jsonIn(read('package.json'));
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
  const runners: [boolean, Stack['tests']][] = [
    [
      packages.includes('vitest'),
      { run: 'npx vitest run --reporter=junit --outputFile=junit.xml', report: 'junit.xml' },
    ],
    [
      packages.includes('jest-junit'),
      { run: 'npx jest --reporters=default --reporters=jest-junit', report: 'junit.xml' },
    ],
    [
      /^node .*--test(?: |$)/.test(script),
      { run: script.replace(/--test(?= |$)/, `--test ${NODE_JUNIT}`), report: 'junit.xml' },
    ],
    [script !== '' && !script.includes('no test specified'), { run: 'npm test' }],
  ];
  const framework = Object.entries(NODE_FRAMEWORKS).find(([name]) => packages.includes(name))?.[1];
  return {
    language: 'node',
    title: 'Node',
    framework,
    toolchain: [setUpNode(project)],
    install: first(installs),
    tests: first(runners),
  };
}

/** With no pin, it takes the major version that the person is working with. */
function setUpNode(project: ProjectFiles): ActionStep {
  const file = project.pinIn({
    '.nvmrc': isFilled,
    '.node-version': isFilled,
    '.tool-versions': (text) => /^node(?:js)?\s+\S/m.test(text),
    'package.json': (text) =>
      ['volta', 'engines'].some((key) => typeof valueAt(jsonIn(text), [key, 'node']) === 'string'),
  });
  const own = String(Number.parseInt(process.versions.node, 10));
  return { uses: 'actions/setup-node@v6', with: file ? { 'node-version-file': file } : { 'node-version': own } };
}
