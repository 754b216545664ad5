// DuckDB is heavy, so these tests have their own package, which is installed only when they run.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { installDependencies } from '../../scripts/lib/dependencies.mjs';
import suite from '../../vitest.config.mjs';

installDependencies(fileURLToPath(new URL('.', import.meta.url)));

export default defineConfig({
  ...suite,
  test: {
    ...suite.test,
    projects: ['native', 'js'].map((name) => ({
      extends: true,
      test: { name, include: ['test/oracle/*.test.mjs'], env: { KOLLECT_ENGINE: name } },
    })),
  },
});
