import type { ProjectFiles } from '../project-files.js';
import { type ActionStep, type Framework, first, isFilled, type Stack } from './stack.js';

export const PYTHON_MANIFESTS = ['pyproject.toml', 'requirements.txt', 'requirements-dev.txt', 'setup.py', 'setup.cfg'];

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

export function pythonStack(project: ProjectFiles): Stack {
  const { has, read, list } = project;
  const manifests = PYTHON_MANIFESTS.map(read).join('\n');
  const python = has('uv.lock') ? 'uv run python' : has('.venv') ? '.venv/bin/python' : 'python3';
  const pip = python === 'python3' ? 'python3 -m pip' : 'python3 -m venv .venv && .venv/bin/pip';
  const hasTests = list.some((file) => /(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/.test(file));
  const wanted = [
    has('requirements.txt') && '-r requirements.txt',
    !has('requirements.txt') && /^\[(?:project|build-system)\]/m.test(manifests) && '-e .',
    hasTests && 'pytest',
  ].filter(Boolean);
  return {
    language: 'python',
    title: 'Python',
    toolchain: [setUpPython(project)],
    framework: Object.entries(PYTHON_FRAMEWORKS).find(([name]) => manifests.includes(name))?.[1],
    install: first([
      [has('uv.lock'), 'pipx install uv && uv sync'],
      [wanted.length > 0, `${pip} install ${wanted.join(' ')}`],
    ]),
    tests: hasTests ? { run: `${python} -m pytest --junitxml=junit.xml`, report: 'junit.xml' } : undefined,
  };
}

function setUpPython(project: ProjectFiles): ActionStep {
  const file = project.pinIn({
    '.python-version': isFilled,
    '.tool-versions': (text) => /^python\s+\S/m.test(text),
    'pyproject.toml': (text) => /^requires-python\s*=|^\[tool\.poetry\.dependencies\][^[]*^python\s*=/m.test(text),
  });
  return {
    uses: 'actions/setup-python@v6',
    with: file ? { 'python-version-file': file } : { 'python-version': '3.x' },
  };
}
