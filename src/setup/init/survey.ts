import { posix } from 'node:path';
import { isScenarioFile } from '../../scenarios/load.js';
import type { Language } from './choices.js';
import { modelKeysOf } from './model-keys.js';
import type { ProjectFiles } from './project-files.js';
import { cargoStack } from './stacks/cargo.js';
import { goStack } from './stacks/go.js';
import { mavenStack } from './stacks/maven.js';
import { nodeStack } from './stacks/node.js';
import { PYTHON_MANIFESTS, pythonStack } from './stacks/python.js';
import { first, type Stack } from './stacks/stack.js';

const STACKS: Record<Language, (project: ProjectFiles) => Stack> = {
  node: nodeStack,
  python: pythonStack,
  go: goStack,
  java: mavenStack,
  rust: cargoStack,
};

/** What a project already has. */
export interface Survey extends Stack {
  /** Folders, or files where a folder also holds other things. */
  scenarios: string[];
  /** A Tinkerloop adapter, as `FILE:factory`. */
  adapter?: string;
  /** The variables that hold the keys of the models that it uses. */
  modelKeys: string[];
  hasLfs: boolean;
  hasSubmodules: boolean;
}

/** `config` is the config's file, which may be there already. */
export function surveyProject(project: ProjectFiles, config: string, language?: Language): Survey {
  const { list, read, has } = project;
  const adapter = list.flatMap((file) => (/adapter[^/]*\.py$/i.test(file) ? adapterIn(file, read(file)) : []))[0];
  return {
    ...STACKS[language ?? (adapter ? 'python' : languageOf(project))](project),
    adapter,
    scenarios: scenarioPaths(list.filter(isScenarioFile), read),
    modelKeys: modelKeysOf(project, config),
    hasLfs: ['.gitattributes', project.atRoot('.gitattributes')].some((file) =>
      /^[^#\n]*\sfilter=lfs\b/m.test(read(file)),
    ),
    hasSubmodules: has(project.atRoot('.gitmodules')),
  };
}

/** A manifest says more than a stray script does. */
function languageOf({ has, list }: ProjectFiles): Language {
  const found = first<Language>([
    [has('package.json'), 'node'],
    [PYTHON_MANIFESTS.some(has), 'python'],
    [has('go.mod'), 'go'],
    [has('pom.xml'), 'java'],
    [has('Cargo.toml'), 'rust'],
    [has('.venv') || list.some((file) => file.endsWith('.py')), 'python'],
  ]);
  return found ?? 'node';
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
