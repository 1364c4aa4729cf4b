import { lintSource } from '@secretlint/core';
import { secretLintProfiler } from '@secretlint/profiler';
import { rules } from '@secretlint/secretlint-rule-preset-recommend';

// Its profiler cannot be switched off, and takes time that grows with the square of the number of files.
secretLintProfiler.mark = () => {};

// With `filter-comments`, a change could switch the scan off for its own lines. The other two need whole files.
const LEFT_OUT = /filter-comments|privatekey|gcp/;
const config = {
  rules: rules.filter(({ meta }) => !LEFT_OUT.test(meta.id)).map((rule) => ({ id: rule.meta.id, rule })),
};

export async function lint(content: string): Promise<Awaited<ReturnType<typeof lintSource>>['messages']> {
  const source = { content, filePath: 'lines.txt', ext: '.txt', contentType: 'text' } as const;
  return (await lintSource({ source, options: { config, noPhysicFilePath: true } })).messages;
}
