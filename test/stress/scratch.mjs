// Each call outgrows the scratch memory of the one before, and the event loop gets no turn between.
import { ok, strictEqual } from 'node:assert';
import { setImmediate } from 'node:timers/promises';
import { Collection } from 'kollect';

function heldMegabytes() {
  // The second collection waits for the first to have freed its buffers.
  for (let i = 0; i < 2; i++) globalThis.gc();
  return process.memoryUsage().arrayBuffers / 1e6;
}

const numbers = Float64Array.from({ length: 5_200_000 }, (_, i) => i % 1000);
const before = heldMegabytes();
for (let size = 2_000_000; size < numbers.length; size = Math.floor(size * 1.1))
  strictEqual(Collection.init(numbers.subarray(0, size)).distinct().size, 1000);

// The largest call takes 32 bytes for each number.
const during = heldMegabytes() - before;
ok(during < 250, `${during} MB held within the turn`);
for (let i = 0; i < 3; i++) await setImmediate();
const after = heldMegabytes() - before;
ok(after < 70, `${after} MB held after it`);
console.log('done');
