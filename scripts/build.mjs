// Installs and builds whatever is missing or stale.
import { installDependencies } from './lib/dependencies.mjs';
import { buildHostAddon } from './lib/host-addon.mjs';
import { buildTypeScript } from './lib/typescript.mjs';

// npm has installed the dependencies by the time it runs `prepare` for an install.
if (!['install', 'ci'].includes(process.env.npm_command ?? '')) installDependencies();
buildTypeScript();
buildHostAddon();
