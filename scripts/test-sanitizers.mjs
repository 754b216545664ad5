// Runs test/addon against a build with AddressSanitizer and UBSan, and test/stress against that and
// one with ThreadSanitizer. Linux with g++ only.
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { isCurrent, writeRecord } from './lib/binaries.mjs';
import { nativeRecipe } from './lib/native-recipe.mjs';
import { report, root, run } from './lib/project.mjs';

/**
 * Builds the addon with some sanitizers, and gives the environment in which a process uses it.
 * @param {string} runtime
 * @param {string} checks
 */
async function sanitized(runtime, checks) {
  const home = join(root, 'node_modules/.cache', `kollect-${runtime}`);
  const folder = join(home, 'build/Release');
  const addon = join(folder, 'kollect.node');
  const sanitize = [`-fsanitize=${checks}`, '-fno-sanitize-recover=all'];
  if (!isCurrent(addon)) {
    report(`Compiling the addon with sanitizers: ${checks}`);
    mkdirSync(folder, { recursive: true });
    const { sources, flags } = nativeRecipe();
    const objects = await Promise.all(
      sources.map(async (source) => {
        const object = join(folder, `${basename(source)}.o`);
        const args = [...flags, ...sanitize, '-O1', '-g1', '-fPIC', '-c', source, '-o', object];
        await promisify(execFile)('g++', args, { cwd: root });
        return object;
      }),
    );
    run('g++', [...sanitize, '-shared', ...objects, '-o', addon]);
    writeRecord(addon);
  }
  return {
    // Where the loader looks for the addon, in place of the package's own folder.
    KOLLECT_PREBUILD: home,
    LD_PRELOAD: run('g++', [`-print-file-name=lib${runtime}.so`]).trim(),
    // Node leaves its own memory to the operating system at exit.
    ASAN_OPTIONS: 'detect_leaks=0',
    // Node is not instrumented, so its own atomics would look like races.
    TSAN_OPTIONS: 'ignore_noninstrumented_modules=1 report_thread_leaks=0',
  };
}

const sanitizers = {
  address: await sanitized('asan', 'address,undefined,float-cast-overflow'),
  thread: await sanitized('tsan', 'thread'),
};
const projects = ['--project', 'addon', '--project', 'stress'];
const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', ...projects, ...process.argv.slice(2)],
  {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, KOLLECT_TEST_SANITIZERS: JSON.stringify(sanitizers) },
  },
);
process.exit(status ?? 1);
