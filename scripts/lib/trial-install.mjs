// What the platform and toolchain checks share: a packed tarball, clean folders and a tally.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run } from './project.mjs';

const workspace = mkdtempSync(join(tmpdir(), 'kollect-'));
process.on('exit', () => rmSync(workspace, { recursive: true, force: true }));

const packed = run('npm', ['pack', '--silent', '--pack-destination', workspace]);
export const tarball = join(workspace, /^kollect.*\.tgz$/m.exec(packed)?.[0] ?? '');

/** Thrown by a check that this machine cannot run. */
export class Unavailable extends Error {}

/**
 * Runs a command, and gives its output or throws it.
 * @param {string} cwd
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} [extraEnv]
 */
export function execute(cwd, [file, ...args], extraEnv = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(KOLLECT_|npm_(package|lifecycle|command|execpath|config_(local_prefix|user_agent)))/.test(
        name,
      ),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', ...extraEnv };
  const { status, signal, error, stdout, stderr } = spawnSync(file, args, {
    cwd,
    env,
    timeout: 600_000,
  });
  const output = `${stdout ?? ''}${stderr ?? ''}`;
  if (status !== 0)
    throw new Error(`${file} ended with ${error?.message ?? status ?? signal}\n${output}`);
  return output;
}

/**
 * A clean project that holds the conformance script.
 * @param {string} name
 * @param {Record<string, string>} [files]
 */
export function newProject(name, files = {}) {
  const folder = join(workspace, name.replace(/\W+/g, '-'));
  mkdirSync(folder);
  copyFileSync(join(root, 'test/platforms/conformance.cjs'), join(folder, 'conformance.cjs'));
  for (const [file, text] of Object.entries({ 'package.json': '{}', ...files })) {
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

/** As `newProject`, with the tarball installed. @type {typeof newProject} */
export function installedProject(name, files) {
  const folder = newProject(name, files);
  execute(folder, ['npm', 'install', '--ignore-scripts', '--prefer-offline', tarball]);
  return folder;
}

/**
 * Runs the checks whose names contain a word of the command line, or all of them.
 * @param {Record<string, (name: string) => string | void>} checks
 */
export function runChecks(checks) {
  const words = process.argv.slice(2);
  const tally = { passed: 0, failed: 0, skipped: 0 };
  for (const [name, check] of Object.entries(checks)) {
    if (words.length > 0 && !words.some((word) => name.includes(word))) continue;
    try {
      const detail = check(name);
      console.log(`passed   ${name}${detail ? `: ${detail}` : ''}`);
      tally.passed++;
    } catch (error) {
      const skipped = error instanceof Unavailable;
      console.log(
        `${skipped ? 'not run' : 'FAILED '}  ${name}: ${/** @type {Error} */ (error).message}`,
      );
      tally[skipped ? 'skipped' : 'failed']++;
    }
  }
  console.log(`${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped`);
  process.exitCode = tally.failed > 0 ? 1 : 0;
}
