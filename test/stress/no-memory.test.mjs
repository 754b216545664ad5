import { expect, test } from 'vitest';
import { run } from '../support/process.mjs';

const LIMIT_KILOBYTES = 2_000_000;

// Only Linux counts mapped memory as data, and a sanitizer maps far more than the limit.
const canLimit = process.platform === 'linux' && !process.env.KOLLECT_TEST_SANITIZERS;

test.runIf(canLimit).each(['native', 'js'])(
  'on the %s engine, a write with no memory for its copy throws and keeps its share',
  (engine) => {
    const script = `ulimit -d ${LIMIT_KILOBYTES} && exec "$0" --expose-gc test/stress/no-memory.mjs ${LIMIT_KILOBYTES}`;
    const env = { KOLLECT_ENGINE: engine };
    expect(run('sh', ['-c', script, process.execPath], { env })).toBe('done\n');
  },
);
