import { existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { binaryPath, isCurrent, writeRecord } from './binaries.mjs';
import { fail, hasCommand, report, root, run } from './project.mjs';

/** @type {Record<string, string>} */
const toolchainAdvice = {
  darwin: 'Install the Xcode command line tools: xcode-select --install',
  linux:
    'Install them with one of:\n' +
    '  apt-get install g++ make python3    (Debian, Ubuntu)\n' +
    '  dnf install gcc-c++ make python3    (Fedora, RHEL, Amazon Linux)\n' +
    '  apk add g++ make python3            (Alpine)',
};

function checkToolchain() {
  // On Windows node-gyp finds Visual Studio itself, and says what to install.
  if (process.platform === 'win32') return;
  const compiler = process.env.CXX?.split(' ')[0] ?? (process.platform === 'linux' ? 'g++' : 'c++');
  const missing = [compiler, 'make', 'python3'].filter((tool) => !hasCommand(tool));
  if (missing.length === 0) return;
  fail(
    "Building kollect's addon needs a C++17 compiler, make and Python 3. " +
      `Not found: ${missing.join(', ')}.\n${toolchainAdvice[process.platform] ?? ''}`,
  );
}

/** Builds this machine's addon into prebuilds/ unless it is current. */
export function buildHostAddon() {
  const { platform, arch } = process;
  const musl = existsSync('/etc/alpine-release');
  const libc = platform === 'linux' ? (musl ? 'musl' : 'glibc') : undefined;
  const binary = binaryPath({ platform, arch, libc });
  if (isCurrent(binary)) return;

  checkToolchain();
  report('Compiling the addon');
  const args = ['--napi', '--strip', '--target', process.versions.node];
  if (libc !== undefined) args.push('--tag-libc');
  /** @type {NodeJS.ProcessEnv} */
  const env = { ...process.env, JOBS: 'max' };
  // Node's own headers, where they are installed, spare node-gyp a download.
  const prefix = dirname(dirname(process.execPath));
  if (existsSync(join(prefix, 'include/node/common.gypi'))) env.npm_config_nodedir ??= prefix;
  const output = run(process.execPath, ['node_modules/prebuildify/bin.js', ...args], { env });
  // Only the compiler's warnings name a line. Apple's linker and `strip` have harmless ones.
  if (/:\d+: warning:/.test(output)) (process.env.CI ? fail : report)(output);
  writeRecord(binary);
  rmSync(join(root, 'build'), { recursive: true, force: true });
}
