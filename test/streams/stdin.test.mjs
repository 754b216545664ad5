// A process has one stdin, so each case is a process. Its stdin never ends, and it has to exit anyway.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../support/process.mjs';

const sources = {
  stdin: 'process.stdin',
  'an interface over stdin': `createInterface({ input: process.stdin })`,
};
const endings = [
  ['an early exit', 'lines.first()', 'a'],
  ["a callback's error", `lines.forEach(() => Promise.reject('mine'))`, 'mine'],
  [
    'an abort in a read',
    'lines.onEach((l) => l === "b" && abortSoon()).count({ signal })',
    'ABORT_ERR',
  ],
  ['nothing read', 'lines.take(0).count()', '0'],
  ['never reached', `AsyncSequence.from(['x']).plus(lines).first()`, 'x'],
];

async function outcomeOf(source, run) {
  const script = `
    import { createInterface } from 'node:readline';
    import { AsyncSequence } from './dist/index.mjs';
    const controller = new AbortController();
    const { signal } = controller;
    const abortSoon = () => void setImmediate(() => controller.abort());
    const lines = AsyncSequence.lines(${source});
    process.stdout.write(String(await ${run}.catch((error) => error.code ?? error)));`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], { cwd: root });
  onTestFinished(() => void child.kill());
  child.stdin.on('error', () => {}).write('a\nb\n');
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  return { output, status };
}

for (const [name, source] of Object.entries(sources))
  test.each(endings)(`${name} lets the process exit after %s`, async (_, run, output) => {
    expect(await outcomeOf(source, run)).toEqual({ output, status: 0 });
  });

test('stdin that a run never reached is left for the next run', async () => {
  const run = `((all) => all.first().then(() => all.take(3).toArray()))(AsyncSequence.from(['x']).plus(lines))`;
  expect(await outcomeOf(sources.stdin, run)).toEqual({ output: 'x,a,b', status: 0 });
});
