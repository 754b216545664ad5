import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { root, run } from './project.mjs';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/**
 * Serves the last commit on this machine until the process ends, and gives its URL. Yarn 4 takes no
 * `git+file:` URL.
 * @param {string} folder where a copy of the repository can go
 */
export async function serveRepository(folder) {
  run('git', ['clone', '--quiet', '--bare', '--single-branch', root, join(folder, 'kollect.git')]);
  const port = await freePort();
  const flags = ['--export-all', '--listen=127.0.0.1', `--port=${port}`, `--base-path=${folder}`];
  // `git daemon` would start this as a child, which `kill` would miss.
  const program = join(run('git', ['--exec-path']).trim(), 'git-daemon');
  const daemon = spawn(program, flags, { stdio: 'ignore' });
  daemon.unref();
  process.on('exit', () => daemon.kill());
  return `git://127.0.0.1:${port}/kollect.git#${run('git', ['rev-parse', 'HEAD']).trim()}`;
}
