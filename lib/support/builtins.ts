/* eslint-disable @typescript-eslint/no-require-imports */
// In an ES module bundle `require` throws, so it is only the fallback, for Node.js before 20.16.

export const util =
  process.getBuiltinModule?.('node:util') ?? (require('node:util') as typeof import('node:util'));

export const { MAX_STRING_LENGTH } = (
  process.getBuiltinModule?.('node:buffer') ??
  (require('node:buffer') as typeof import('node:buffer'))
).constants;

export const fileSystem = (): typeof import('node:fs/promises') =>
  process.getBuiltinModule?.('node:fs/promises') ?? require('node:fs/promises');

export const events = (): typeof import('node:events') =>
  process.getBuiltinModule?.('node:events') ?? require('node:events');

export const streams = (): typeof import('node:stream') =>
  process.getBuiltinModule?.('node:stream') ?? require('node:stream');

export const zlib = (): typeof import('node:zlib') =>
  process.getBuiltinModule?.('node:zlib') ?? require('node:zlib');

export const blockingFileSystem = (): typeof import('node:fs') =>
  process.getBuiltinModule?.('node:fs') ?? require('node:fs');

export const paths = (): typeof import('node:path') =>
  process.getBuiltinModule?.('node:path') ?? require('node:path');

export const urls = (): typeof import('node:url') =>
  process.getBuiltinModule?.('node:url') ?? require('node:url');

export const v8 = (): typeof import('node:v8') =>
  process.getBuiltinModule?.('node:v8') ?? require('node:v8');

export const workerThreads = (): typeof import('node:worker_threads') =>
  process.getBuiltinModule?.('node:worker_threads') ?? require('node:worker_threads');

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
