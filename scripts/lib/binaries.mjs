// Each binary has a record beside it, `<name>.node.json`. The build scripts read its checksum and
// which sources it came from, and the loader reads which executable it is bound to.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint, readJson, root, sha256 } from './project.mjs';

/** @typedef {{ platform: string, arch: string, libc?: string }} Target */

/** @param {Target} target */
export function binaryPath({ platform, arch, libc }) {
  const name = libc === undefined ? 'kollect.node' : `kollect.${libc}.node`;
  return join(root, 'prebuilds', `${platform}-${arch}`, name);
}

function sourcesFingerprint() {
  const { version } = readJson(join(root, 'package.json'));
  return sha256(`${version} ${fingerprint(['native', 'binding.gyp'])}`);
}

/**
 * @param {string} binary
 * @param {object} [details]
 */
export function writeRecord(binary, details = {}) {
  const record = {
    sha256: sha256(readFileSync(binary)),
    sources: sourcesFingerprint(),
    ...details,
  };
  writeFileSync(`${binary}.json`, `${JSON.stringify(record, null, 2)}\n`);
}

/**
 * Whether a binary is whole and was built from today's sources.
 * @param {string} binary
 */
export function isCurrent(binary) {
  const record = readJson(`${binary}.json`);
  return (
    existsSync(binary) &&
    record?.sources === sourcesFingerprint() &&
    record.sha256 === sha256(readFileSync(binary))
  );
}
