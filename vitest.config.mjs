import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const onEngine = (engine, name = engine, execArgv = []) => ({
  extends: true,
  test: {
    name,
    // Random keys of mixed types would fill the log with these.
    execArgv: [...execArgv, '--disable-warning=KOLLECT_KEY_TYPES'],
    include: ['test/behaviour/**/*.test.mjs'],
    env: { KOLLECT_ENGINE: engine },
  },
});

// `npm run test:sanitizers` passes these, for the processes that load the addon alone.
const { address: sanitizerEnv = {} } = JSON.parse(process.env.KOLLECT_TEST_SANITIZERS ?? '{}');

export default defineConfig({
  // The tests load the built package as Node does, with no transform in between.
  resolve: { alias: { kollect: fileURLToPath(new URL('dist/index.mjs', import.meta.url)) } },
  test: {
    server: { deps: { external: [/\/dist\//] } },
    exclude: ['**/node_modules', '.cache'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    isolate: false,
    maxWorkers: 2,
    projects: [
      onEngine('native'),
      onEngine('js'),
      onEngine('native', 'no-codegen', ['--disallow-code-generation-from-strings']),
      {
        extends: true,
        test: {
          name: 'small-sizes',
          include: ['test/behaviour/**/*.test.mjs'],
          // These are about long lists or text, and would only repeat themselves slowly.
          exclude: [
            '**/{complexity,queues,large-results,background.jobs,privacy,text}.test.mjs',
            '**/costs/*',
          ],
          setupFiles: ['test/support/small-sizes.setup.mjs'],
          env: { KOLLECT_ENGINE: 'native' },
        },
      },
      ...[
        'addon',
        'docs',
        'limits',
        'migration',
        'package',
        'service',
        'streams',
        'stress',
        'structure',
      ].map((name) => ({
        extends: true,
        test: {
          name,
          include: [`test/${name}/*.test.mjs`],
          env: name === 'addon' ? sanitizerEnv : {},
        },
      })),
      {
        extends: true,
        test: {
          name: 'types',
          typecheck: {
            enabled: true,
            only: true,
            include: ['test/types/*.test-d.mts'],
            tsconfig: 'test/types/tsconfig.json',
          },
        },
      },
    ],
  },
});
