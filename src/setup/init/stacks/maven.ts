import type { ProjectFiles } from '../project-files.js';
import { isFilled, type Stack } from './stack.js';

/** Where a pom names its Java, from the most to the least telling. */
const VERSION_ELEMENTS = [
  'maven\\.compiler\\.release',
  'java\\.version',
  'release',
  'maven\\.compiler\\.source',
  'source',
];
const USUAL_JAVA = '21';

export function mavenStack(project: ProjectFiles): Stack {
  const maven = `${project.has('mvnw') ? './mvnw' : 'mvn'} --batch-mode`;
  const hasTests = project.list.some((path) => /(?:^|\/)src\/test\//.test(path));
  const hasModules = project.read('pom.xml').includes('<module>');
  const report = `${hasModules ? '**/' : ''}target/surefire-reports/TEST-*.xml`;
  return {
    language: 'java',
    title: 'Maven',
    toolchain: [{ uses: 'actions/setup-java@v5', with: { distribution: 'temurin', ...javaVersion(project) } }],
    // Maven would stop at the first module that fails, and the tests of the others would seem to be lost.
    tests: hasTests ? { run: `${maven}${hasModules ? ' -Dmaven.test.failure.ignore' : ''} test`, report } : undefined,
    build: `${maven} test`,
  };
}

function javaVersion(project: ProjectFiles): Record<string, string> {
  const file = project.pinIn({ '.java-version': isFilled, '.tool-versions': (text) => /^java\s+\S/m.test(text) });
  if (file) return { 'java-version-file': file };
  const pom = project.read('pom.xml');
  const versions = VERSION_ELEMENTS.map((name) => new RegExp(`<${name}>\\s*(?:1\\.)?(\\d+)\\s*<`).exec(pom)?.[1]);
  return { 'java-version': versions.find(Boolean) ?? USUAL_JAVA };
}
