// Runs cases of one table under a small heap, and prints a line for each side of each.
import { writeSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import * as tables from './cases.mjs';

const { gc } = globalThis;
const [table, ...names] = process.argv.slice(2);

/** Tells a collection from one with another size, order or elements, and takes none of the heap. */
function digestOf(collection) {
  let digest = 0;
  collection?.forEach((value, key) => {
    digest =
      (31 * digest +
        (typeof value === 'number' ? value : 1) +
        (typeof key === 'number' ? key : 1)) |
      0;
  });
  return `${collection?.size} ${digest}`;
}

/** Leaves two fifths of the heap dead, in arrays that only a full collection frees. */
function litter(megabytes) {
  let held = Array.from({ length: megabytes }, () => new Array(2 ** 17).fill(0));
  // Enough short-lived ones after them make the collector move them to the old generation.
  for (let i = 0; i < 40; i++) held[0] = new Array(2 ** 15);
  held = undefined;
  return held;
}

const used = () => getHeapStatistics().used_heap_size / 2 ** 20;

/** Live data that takes the heap to just under half full. */
function ballast() {
  gc();
  const megabytes = Math.floor(0.48 * tables.HEAP_MEGABYTES - used());
  return Array.from({ length: megabytes }, () => new Array(2 ** 17).fill(0));
}

async function refused([over, , make, use]) {
  const input = make(over);
  globalThis.rest = ballast();
  const before = digestOf(input);
  try {
    await use(input, over);
    return 'It was served';
  } catch ({ name, code, message }) {
    return { name, code, message, isUnchanged: digestOf(input) === before };
  } finally {
    globalThis.rest = undefined;
  }
}

async function served([, fits, make, use]) {
  const input = make(fits);
  gc();
  litter(Math.floor(0.4 * tables.HEAP_MEGABYTES));
  const result = await use(input, fits);
  return typeof result === 'number' ? result : (result.size ?? result.length);
}

for (const name of names) {
  for (const side of [refused, served]) {
    const outcome = await side(tables[table][name]).catch(({ message }) => message);
    writeSync(1, `${JSON.stringify([name, side.name, outcome])}\n`);
  }
}
