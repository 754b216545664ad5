// Starts the example service as it is shipped, with the probe beside it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const PATIENCE = 60_000;

/** `onFault(kind, detail)` hears of each line that it logs, and of any exit but a clean one on `stop`. */
export async function startService(flightCount, onFault) {
  const child = fork(new URL('../../../examples/service/dist/main.js', import.meta.url), {
    execArgv: ['--expose-gc', `--import=${new URL('probe.mjs', import.meta.url)}`],
    env: { ...process.env, PORT: '0', FLIGHTS: String(flightCount), KOLLECT_ENGINE: 'native' },
    silent: true,
  });
  let [isRunning, isStopping] = [true, false];
  const closed = once(child, 'close').then(([code, signal]) => {
    isRunning = false;
    if (!isStopping || code !== 0) onFault('crashes', `The service ended with ${signal ?? code}`);
  });
  const logged = (line) => onFault('logged', line);
  createInterface(child.stderr).on('line', logged);
  const output = createInterface(child.stdout);
  const greeting = await Promise.race([once(output, 'line'), closed]);
  if (!isRunning) throw new Error('The service did not start');
  output.on('line', logged);

  /** A service that hangs is ended, which counts as a crash. */
  async function orKill(promise) {
    const timer = setTimeout(() => child.kill('SIGKILL'), PATIENCE);
    return promise.finally(() => clearTimeout(timer));
  }

  let answer;
  child.on('message', (reading) => answer(reading));
  closed.then(() => answer?.(NaN));

  return {
    port: Number(/127\.0\.0\.1:(\d+)/.exec(greeting)[1]),
    isRunning: () => isRunning,
    /** One of the probe's readings, or NaN once the service has ended. Ask for one at a time. */
    async read(name) {
      if (!isRunning) return NaN;
      // A failed send means that the service has ended, which `closed` reports.
      child.send(name, () => {});
      return orKill(new Promise((resolve) => (answer = resolve)));
    },
    stop() {
      isStopping = true;
      child.kill('SIGTERM');
      return orKill(closed);
    },
  };
}
