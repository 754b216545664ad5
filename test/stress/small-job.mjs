// The pool's one thread for kernels stays taken until the small job has ended.
import { deepStrictEqual } from 'node:assert';
import { Collection } from 'kollect';
import { addon } from '../../dist/internals.js';

const start = addon.startOrderNumbers;
const isTaken = new Promise((resolve) => {
  addon.startOrderNumbers = (count) => {
    deepStrictEqual(count, 100_000, 'the small job asked for a thread');
    resolve();
    return false;
  };
});
const large = Collection.range(0, 100_000).inBackground().sortedDescending();
await isTaken;
const small = await Collection.range(0, 5000).inBackground().sortedDescending();
addon.startOrderNumbers = start;
deepStrictEqual([small.first(), (await large).first()], [4999, 99_999]);
console.log('done');
