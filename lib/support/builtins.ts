/* eslint-disable @typescript-eslint/no-require-imports */
// In an ES module bundle `require` throws, so it is only the fallback, for Node.js before 20.16.

export const util =
  process.getBuiltinModule?.('node:util') ?? (require('node:util') as typeof import('node:util'));

export const { MAX_STRING_LENGTH } = (
  process.getBuiltinModule?.('node:buffer') ??
  (require('node:buffer') as typeof import('node:buffer'))
).constants;

export function fileSystem(): typeof import('node:fs/promises') {
  return (
    process.getBuiltinModule?.('node:fs/promises') ??
    (require('node:fs/promises') as typeof import('node:fs/promises'))
  );
}

export function events(): typeof import('node:events') {
  return (
    process.getBuiltinModule?.('node:events') ??
    (require('node:events') as typeof import('node:events'))
  );
}

export function streams(): typeof import('node:stream') {
  return (
    process.getBuiltinModule?.('node:stream') ??
    (require('node:stream') as typeof import('node:stream'))
  );
}

export function zlib(): typeof import('node:zlib') {
  return (
    process.getBuiltinModule?.('node:zlib') ?? (require('node:zlib') as typeof import('node:zlib'))
  );
}

export function blockingFileSystem(): typeof import('node:fs') {
  return process.getBuiltinModule?.('node:fs') ?? (require('node:fs') as typeof import('node:fs'));
}

export function paths(): typeof import('node:path') {
  return (
    process.getBuiltinModule?.('node:path') ?? (require('node:path') as typeof import('node:path'))
  );
}

export function v8(): typeof import('node:v8') {
  return process.getBuiltinModule?.('node:v8') ?? (require('node:v8') as typeof import('node:v8'));
}

export function workerThreads(): typeof import('node:worker_threads') {
  return (
    process.getBuiltinModule?.('node:worker_threads') ??
    (require('node:worker_threads') as typeof import('node:worker_threads'))
  );
}

// Test runners replace the global timers and clock, and jsdom lacks some. These are unaffected.
const { scheduler } =
  process.getBuiltinModule?.('node:timers/promises') ??
  (require('node:timers/promises') as typeof import('node:timers/promises'));

/** Settles in a later turn of the event loop. */
export const nextTurn: () => Promise<void> = scheduler.yield.bind(scheduler);

export const sleep: (milliseconds: number, options?: { signal: AbortSignal }) => Promise<void> =
  scheduler.wait.bind(scheduler);

/** Milliseconds from some fixed time. */
export function now(): number {
  return uptime() * 1000;
}

const uptime = process.uptime.bind(process);
