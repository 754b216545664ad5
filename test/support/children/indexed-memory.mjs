// Counts the objects that an indexed collection keeps alive after writes.
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Collection } from '../../../dist/index.mjs';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

const SIZE = 2000;
const repeat = (count, action) => {
  for (let i = 0; i < count; i++) action(i);
};

/** Each has the size, what it watches, how many of those may stay, and the writes. */
const CASES = {
  'removeWhile from 40,000 rows to 3 keeps 3': [
    40_000,
    'row',
    3,
    (c) => c.removeWhile(({ id }) => id > 2),
  ],
  'removeFirst and removeLast let go of the row': [
    SIZE,
    'row',
    SIZE - 20,
    (c) => repeat(10, () => (c.removeFirst(), c.removeLast())),
  ],
  'removeAt lets go of the row': [SIZE, 'row', SIZE - 10, (c) => repeat(10, () => c.removeAt(500))],
  'set lets go of the row': [SIZE, 'row', SIZE, (c, row) => repeat(10, (i) => c.set(i, row(i)))],
  'clear lets go of the values': [SIZE, 'owner', 0, (c) => c.clear()],
  'removeWhile lets go of the values': [SIZE, 'owner', 3, (c) => c.removeWhile(({ id }) => id > 2)],
  'removals let go of most values': [
    SIZE,
    'owner',
    100,
    (c) => repeat(SIZE - 3, () => c.removeLast()),
  ],
  'set lets go of most values': [
    100,
    'owner',
    300,
    (c, row) => repeat(SIZE, (i) => c.set(i % 100, row(i))),
  ],
  'set lets go of most items': [
    100,
    'item',
    400,
    (c, row) => repeat(SIZE, (i) => c.set(i % 100, row(i))),
  ],
};

function written(isKeyed, size, watched, write, refs) {
  const row = (id) => {
    const [owner, item] = [{}, {}];
    const made = { id, owner, tags: [item] };
    refs.push(new WeakRef({ row: made, owner, item }[watched]));
    return made;
  };
  const rows = Collection.from(Array.from({ length: size }, (_, id) => row(id)));
  const indexed = (isKeyed ? rows.associateBy('id') : rows).indexedOn('id', 'owner', 'tags');
  // Look-ups put the values into dictionaries.
  if (watched !== 'row') indexed.where({ owner: {} }).where('tags', 'contains', {});
  indexed.where({ id: 1 }).toArray();
  write(indexed, row);
  return indexed;
}

const outcomes = {};
for (const [title, [size, watched, most, write]] of Object.entries(CASES))
  for (const isKeyed of [false, true]) {
    const refs = [];
    const indexed = written(isKeyed, size, watched, write, refs);
    let alive = Infinity;
    // V8's compiler holds objects while it works on another thread.
    for (let tries = 0; tries < 8 && alive > most; tries++) {
      await setTimeout(10 * tries ** 2);
      gc();
      alive = refs.filter((ref) => ref.deref()).length;
    }
    outcomes[`${title}, ${isKeyed ? 'keyed' : 'in a list'}`] = { alive, most, size: indexed.size };
  }
console.log(JSON.stringify(outcomes));
