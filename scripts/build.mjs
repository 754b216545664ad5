// Installs and builds whatever is missing or stale.
import { installDependencies } from './lib/dependencies.mjs';
import { buildHostAddon } from './lib/host-addon.mjs';
import { buildTypeScript } from './lib/typescript.mjs';

// An install from a git URL gets here through `postprepare`, with the dependencies in place. A
// `prepare` script would do too, but npm counts that as an install script of the tarball.
if (!['install', 'ci'].includes(process.env.npm_command ?? '')) installDependencies();
buildTypeScript();
buildHostAddon();
