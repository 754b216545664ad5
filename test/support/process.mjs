import { spawnSync } from 'node:child_process';
import { root, startable } from '../../scripts/lib/project.mjs';

export { root };

/** Runs a command free of this run's engine choice and npm state. */
export function spawn(command, args, { cwd = root, env = {}, timeout = 280_000 } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(KOLLECT_ENGINE|npm_(package|lifecycle|command|config_local_prefix))/.test(name),
  );
  const options = { cwd, env: { ...Object.fromEntries(inherited), ...env }, timeout };
  return spawnSync(...startable(command, args), {
    ...options,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
}

/** Gives the output of a command that must succeed. */
export function run(command, args, options) {
  const { status, signal, stdout, stderr } = spawn(command, args, options);
  if (status !== 0)
    throw new Error(`${command} ended with ${status ?? signal}\n${stdout}${stderr}`);
  return stdout;
}
