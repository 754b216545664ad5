import { binaryPath, isCurrent } from './binaries.mjs';
import { fingerprint, readJson } from './project.mjs';

/** @typedef {import('./binaries.mjs').Target & { triple: string }} CrossTarget */

/** @type {CrossTarget[]} */
export const targets = [
  { platform: 'linux', arch: 'x64', libc: 'glibc', triple: 'x86_64-linux-gnu.2.17' },
  { platform: 'linux', arch: 'arm64', libc: 'glibc', triple: 'aarch64-linux-gnu.2.17' },
  { platform: 'win32', arch: 'x64', triple: 'x86_64-windows-gnu' },
  { platform: 'linux', arch: 'x64', libc: 'musl', triple: 'x86_64-linux-musl' },
  { platform: 'linux', arch: 'arm64', libc: 'musl', triple: 'aarch64-linux-musl' },
  { platform: 'darwin', arch: 'x64', triple: 'x86_64-macos.11.0' },
  { platform: 'darwin', arch: 'arm64', triple: 'aarch64-macos.11.0' },
  { platform: 'win32', arch: 'arm64', triple: 'aarch64-windows-gnu' },
];

/** Tells a cross build from one by this machine's own compiler, which may not run elsewhere. */
export function crossRecipe() {
  return fingerprint(['scripts/lib/targets.mjs', 'scripts/lib/cross-build.mjs']);
}

/** @param {CrossTarget} target */
export function isReleasable(target) {
  const binary = binaryPath(target);
  return isCurrent(binary) && readJson(`${binary}.json`).recipe === crossRecipe();
}
