// The bytes for a row and field, once every query has run: node --expose-gc bytes.mjs <rows>.
import { stores } from './stores.mjs';
import { Feed, FIELDS, QUERIES } from './workload.mjs';

const rows = new Feed().rows(Number(process.argv[2]));
const kept = [];

function bytesWithOneMore() {
  const store = stores.kollect(rows);
  for (let round = 0; round < 5; round++) {
    for (const [query, [, draw]] of Object.entries(QUERIES))
      store[query](...draw().map((arg) => (arg.createdAt ? store.cursorAt(arg) : arg)));
  }
  kept.push(store);
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

// The first store also grows the working memory that all collections share.
const before = bytesWithOneMore();
console.log((bytesWithOneMore() - before) / rows.length / FIELDS.length);
