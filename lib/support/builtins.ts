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

export function heapSizeLimit(): number {
  // Bun is not V8, and reports a figure that it does not enforce.
  if (process.versions.bun !== undefined) return Infinity;
  const v8 =
    process.getBuiltinModule?.('node:v8') ?? (require('node:v8') as typeof import('node:v8'));
  return v8.getHeapStatistics().heap_size_limit;
}
