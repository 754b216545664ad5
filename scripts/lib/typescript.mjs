import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint, readJson, report, root, run } from './project.mjs';

const stamp = join(root, 'node_modules', '.kollect-dist.json');
const state = () => fingerprint(['lib', 'tsconfig.json', 'package-lock.json', 'dist']);

/** Compiles lib/ to dist/ unless neither has changed since the last time. */
export function buildTypeScript() {
  if (readJson(stamp) === state()) return;
  report('Compiling TypeScript');
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  run(process.execPath, ['node_modules/typescript/bin/tsc']);
  writeFileSync(stamp, JSON.stringify(state()));
}
