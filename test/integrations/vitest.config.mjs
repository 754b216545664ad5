// Drivers and frameworks are heavy, so these tests have their own package, which is installed only when
// they run. It links to kollect, so that imports go through the package's `exports`.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { installDependencies } from '../../scripts/lib/dependencies.mjs';
import suite from '../../vitest.config.mjs';

installDependencies(fileURLToPath(new URL('.', import.meta.url)));

export default defineConfig({
  test: {
    ...suite.test,
    projects: undefined,
    name: 'integrations',
    include: ['test/integrations/*.test.mjs'],
    // A key that one file defines, or a warning that it draws, must not reach the next.
    isolate: true,
  },
});
