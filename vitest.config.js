import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Most tests start real processes, and a shared runner can be slow. No test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
    // No test mocks a module, so the files can share a worker and what it has loaded.
    isolate: false,
    // The bundle is tested as Node loads it.
    server: { deps: { external: [/\/dist\//] } },
  },
});
