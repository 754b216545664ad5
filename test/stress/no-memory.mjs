// Runs under a limit on the process's data, and takes nearly all of it.
import { deepStrictEqual, strictEqual, throws } from 'node:assert';
import { readFileSync } from 'node:fs';
import { Collection } from 'kollect';

const SPARE_BYTES = 60e6;
const limit = Number(process.argv[2]) * 1024;
const ballast = [];

function collectGarbage() {
  // The second collection waits for the first to have freed its buffers.
  for (let i = 0; i < 2; i++) globalThis.gc();
}

// Held to the end, since freeing it would make room for the copy.
const source = new Float64Array(15e6);
const list = Collection.from(source);
const copy = list.copyOf();
const state = () => [list, copy].map((one) => [one.get(0), one.storageInfo().refCount]);

collectGarbage();
const used = 1024 * Number(/VmData:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
// Its pages are never touched, so it counts against the limit and costs no memory.
ballast.push(new ArrayBuffer(limit - used - SPARE_BYTES));

for (const one of [list, copy]) throws(() => one.set(0, 1), RangeError);
deepStrictEqual(state(), [
  [0, 2],
  [0, 2],
]);

ballast.pop();
collectGarbage();
list.set(0, 1);
deepStrictEqual(state(), [
  [1, 1],
  [0, 1],
]);
strictEqual(source[0], 0);
console.log('done');
