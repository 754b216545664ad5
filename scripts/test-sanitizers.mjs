// Runs test/addon against a build with AddressSanitizer and UBSan. Linux with g++ only.
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { isCurrent, writeRecord } from './lib/binaries.mjs';
import { nativeRecipe } from './lib/native-recipe.mjs';
import { report, root, run } from './lib/project.mjs';

const folder = join(root, 'node_modules/.cache/kollect-sanitized');
const addon = join(folder, 'kollect.node');
const sanitize = ['-fsanitize=address,undefined,float-cast-overflow', '-fno-sanitize-recover=all'];

if (!isCurrent(addon)) {
  report('Compiling the addon with sanitizers');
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

const testEnv = {
  KOLLECT_TEST_ADDON: addon,
  LD_PRELOAD: run('g++', ['-print-file-name=libasan.so']).trim(),
  // Node leaves its own memory to the operating system at exit.
  ASAN_OPTIONS: 'detect_leaks=0',
};
const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', '--project', 'addon', ...process.argv.slice(2)],
  {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, KOLLECT_TEST_SANITIZER_ENV: JSON.stringify(testEnv) },
  },
);
process.exit(status ?? 1);
