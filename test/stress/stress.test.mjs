// Each scenario has its own process, where a crash or a hang shows as a failure.
import { describe, expect, test } from 'vitest';
import { spawn } from '../support/process.mjs';
import { seed } from '../support/runs.mjs';

// `npm run test:sanitizers` passes the environment for each of its builds.
const sanitizers = JSON.parse(process.env.KOLLECT_TEST_SANITIZERS ?? 'null');

function run(scenario, args, env, flags = []) {
  const { status, signal, stdout, stderr } = spawn(
    process.execPath,
    ['--expose-gc', ...flags, `test/stress/${scenario}.mjs`, ...args.map(String)],
    { env: { KOLLECT_ENGINE: 'native', ...env }, timeout: 110_000 },
  );
  return { status: status ?? signal, output: stdout + stderr };
}

const DONE = { status: 0, output: 'done\n' };

describe.each(Object.entries(sanitizers ?? { native: {} }))('%s', (_, env) => {
  test('overlapping jobs give their own results', () => {
    expect(run('overlap', [seed], env)).toEqual(DONE);
  });

  test('workers can end in the middle of a job', () => {
    // A sanitizer is slow, and holds on to freed memory.
    const limits = sanitizers ? [20, Infinity] : [200, 200e6];
    expect(run('terminate', [seed, ...limits], env)).toEqual(DONE);
  });

  test('the process can exit in the middle of a job', () => {
    expect(run('exit', [], env)).toEqual({ status: 42, output: '' });
  });

  test('the jobs of all threads together leave a pool thread free', () => {
    expect(run('free-thread', [], { ...env, UV_THREADPOOL_SIZE: '2' })).toEqual(DONE);
  });
});

if (!sanitizers) {
  test.each([{ KOLLECT_ENGINE: 'js' }, { UV_THREADPOOL_SIZE: '1' }])(
    'overlapping jobs give their own results with %o',
    (env) => expect(run('overlap', [seed], env)).toEqual(DONE),
  );

  test.each([
    ['unset', {}, 3],
    ['2', { UV_THREADPOOL_SIZE: '2' }, 1],
  ])('a pool size that was %s, and is raised too late, leaves a thread free', (_, env, most) => {
    // Elsewhere nothing tells what the process was started with.
    const expected = process.platform === 'linux' ? most : 3;
    expect(run('late-pool-size', [expected], env)).toEqual(DONE);
  });

  test('a small job does not wait for the threads of large ones', () => {
    expect(run('small-job', [], { UV_THREADPOOL_SIZE: '2' })).toEqual(DONE);
  });

  test('outgrown scratch memory is freed within one turn, and the rest after it', () => {
    expect(run('scratch', [])).toEqual(DONE);
  });

  test("no method makes V8 box a user's array of doubles", () => {
    const flags = ['--allow-natives-syntax', '--no-concurrent-recompilation'];
    expect(run('boxing', [], {}, flags)).toEqual(DONE);
  });

  test('sequences, measures and indexes keep only what their guides say', () => {
    expect(run('footprint', [])).toEqual(DONE);
  });

  test('a finished iterator keeps nothing', () => {
    expect(run('finished-iterators', [])).toEqual(DONE);
  });

  test('queued jobs and dropped tokens take bounded memory', () => {
    expect(run('memory', [])).toEqual(DONE);
  });
}
