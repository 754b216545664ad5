import { join } from 'node:path';
import { installDependencies } from './dependencies.mjs';
import { root, run } from './project.mjs';

/** Installs and compiles the example service, which has a package of its own. */
export function buildService() {
  const folder = join(root, 'examples/service');
  installDependencies(folder);
  run(process.execPath, ['node_modules/typescript/bin/tsc'], { cwd: folder });
}
