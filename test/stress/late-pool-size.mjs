// libuv has read the pool's size by the time that this raises it.
import { deepStrictEqual } from 'node:assert';
import { stat } from 'node:fs/promises';

await stat('.');
process.env.UV_THREADPOOL_SIZE = '64';
const { Collection } = await import('kollect');
const { addon } = await import('../../dist/internals.js');

// The addon holds the jobs of all threads to the limit that each call passes.
const limits = new Set();
const start = addon.startOrderNumbers;
addon.startOrderNumbers = (...args) => (limits.add(args.at(-2)), start(...args));
await Collection.range(0, 50_000).inBackground().sortedDescending();

deepStrictEqual([...limits], [Number(process.argv[2])]);
console.log('done');
