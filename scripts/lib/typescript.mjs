import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fingerprint, readJson, report, root, run } from './project.mjs';

const stamp = join(root, 'node_modules', '.kollect-dist.json');
const state = () =>
  fingerprint(['lib', 'tsconfig.json', 'rolldown.config.mjs', 'package-lock.json', 'dist']);

/** lib/index.mts without its types. Bundled, it would be a second copy of the state. */
function moduleEntry() {
  /** @type {typeof import('typescript')} */
  const { transpileModule } = createRequire(import.meta.url)('typescript');
  const source = readFileSync(join(root, 'lib/index.mts'), 'utf8');
  return transpileModule(source, { fileName: 'index.mts' }).outputText;
}

/** Bundles lib/ into dist/, with its declarations, unless neither has changed since the last time. */
export function buildTypeScript() {
  if (readJson(stamp) === state()) return;
  report('Compiling TypeScript');
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  run(process.execPath, ['node_modules/typescript/bin/tsc']);
  run(process.execPath, ['node_modules/rolldown/bin/cli.mjs', '--config']);
  writeFileSync(join(root, 'dist/index.mjs'), moduleEntry());
  writeFileSync(stamp, JSON.stringify(state()));
}
