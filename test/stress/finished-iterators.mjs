// An iterator that has ended keeps none of the elements alive.
import { deepStrictEqual } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { Collection } from '../../dist/index.mjs';

const OPENERS = {
  list: (list) => list[Symbol.iterator](),
  entries: (list) => list.entries(),
  keyed: (list) => list.associateBy('id')[Symbol.iterator](),
  'values()': (list) => list.associateBy('id').set(-1, {}).values()[Symbol.iterator](),
  sequence: (list) => list.asSequence().sortedBy('id')[Symbol.iterator](),
};
const ENDINGS = {
  end: (iterator) => Array.from(iterator),
  return: (iterator) => (iterator.next(), iterator.return()),
};

function finished(open, end, size) {
  const list = Collection.generate(size, (id) => ({ id }));
  const iterator = open(list);
  end(iterator);
  return { iterator, element: new WeakRef(list.at(1)) };
}

const cases = Object.entries(OPENERS).flatMap(([opener, open]) =>
  Object.entries(ENDINGS).flatMap(([ending, end]) =>
    [3, 300].map((size) => ({
      name: `${opener}, ${ending}, ${size}`,
      ...finished(open, end, size),
    })),
  ),
);
// While V8 optimises a closure on another thread, it holds what that closure has captured.
for (let turn = 0; turn < 5; turn++) {
  await sleep(20);
  globalThis.gc();
}
deepStrictEqual(
  cases.filter(({ element }) => element.deref()).map(({ name }) => name),
  [],
);
deepStrictEqual(
  cases.filter(({ iterator }) => !iterator.next().done),
  [],
);
console.log('done');
