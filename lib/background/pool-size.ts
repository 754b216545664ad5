// libuv reads UV_THREADPOOL_SIZE once, when the pool starts, and does not expose the result.
import { blockingFileSystem } from '../support/builtins.js';

const atLoad = process.env.UV_THREADPOOL_SIZE;

/** The value that the process was started with. Available only on Linux. */
function atLaunch(): string | undefined {
  try {
    const environment = blockingFileSystem().readFileSync('/proc/self/environ', 'latin1');
    return /(?:^|\0)UV_THREADPOOL_SIZE=([^\0]*)/.exec(environment)?.[1];
  } catch {
    return undefined;
  }
}

function sizeFor(setting = '4'): number {
  const size = Number.parseInt(setting, 10);
  return size > 0 ? Math.min(size, 1024) : 1;
}

/** The smallest pool size implied by any value that the variable is known to have had. */
export function leastPoolSize(): number {
  return Math.min(sizeFor(atLaunch()), sizeFor(atLoad), sizeFor(process.env.UV_THREADPOOL_SIZE));
}
