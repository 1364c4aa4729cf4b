import type { ProjectFiles } from '../project-files.js';
import type { Stack } from './stack.js';

export function goStack(project: ProjectFiles): Stack {
  const file = project.pinIn({ 'go.mod': (text) => /^go\s+\d/m.test(text) });
  const hasTests = project.list.some((path) => path.endsWith('_test.go'));
  return {
    language: 'go',
    title: 'Go',
    toolchain: [{ uses: 'actions/setup-go@v6', with: file ? { 'go-version-file': file } : { 'go-version': 'stable' } }],
    tests: hasTests ? { run: 'go test -json ./... > go-test.json', report: 'go-test.json' } : undefined,
    build: 'go vet ./...',
  };
}
