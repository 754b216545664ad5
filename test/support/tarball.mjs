import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { run } from './process.mjs';

/** Prints the engine, 5000 and true. */
export const sortingJob = `
  const { Collection, engine } = require('kollect');
  const rows = Array.from({ length: 5000 }, (_, i) => ({ key: (i * 7919) % 5000 }));
  const keys = Collection.init(rows).sortedBy('key').map('key').toArray();
  console.log(engine().name, keys.length, keys.every((key, i) => key === i));`;

/** Packs the package and installs it in `app`, in a `folder` that lasts for the calling file's tests. */
export function installedTarball() {
  // Node.js reports real paths, and the temporary folder of macOS is behind a link.
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'kollect-install-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const app = join(folder, 'app');
  const [packed] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', folder]));
  writeFileSync(join(folder, 'package.json'), '{}');
  const flags = ['--ignore-scripts', '--offline', '--no-audit', '--prefix', app];
  run('npm', ['install', ...flags, join(folder, packed.filename)], { cwd: folder });
  return { folder, app, installed: join(app, 'node_modules/kollect'), packed };
}
