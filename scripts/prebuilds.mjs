// Cross-builds the addon for every platform. With `--check` it only says which are not fit to publish.
import { statSync } from 'node:fs';
import { binaryPath } from './lib/binaries.mjs';
import { crossBuild } from './lib/cross-build.mjs';
import { installDependencies } from './lib/dependencies.mjs';
import { fail, report } from './lib/project.mjs';
import { isReleasable, targets } from './lib/targets.mjs';

if (process.argv.includes('--check')) {
  const unfit = targets.filter((target) => !isReleasable(target)).map(({ triple }) => triple);
  if (unfit.length > 0)
    fail(`Missing or stale: ${unfit.join(', ')}.\nRun \`npm run prebuilds\` first.`);
} else {
  installDependencies();
  for (const [i, target] of targets.entries()) {
    const label = `[${i + 1}/${targets.length}] ${target.triple}`;
    if (isReleasable(target)) {
      report(`${label}: up to date`);
      continue;
    }
    report(`${label}: building (a first build also compiles libc++, which takes minutes)`);
    const start = Date.now();
    crossBuild(target);
    const kilobytes = Math.round(statSync(binaryPath(target)).size / 1000);
    report(`${label}: ${kilobytes} kB in ${Math.round((Date.now() - start) / 1000)} s`);
  }
}
