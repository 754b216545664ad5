import { Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { list, spread } from '../../support/model.mjs';
import { method } from '../../support/property.mjs';
import { refusesCalls } from '../../support/tables.mjs';

/** Each step has an answer of its own, so the record of calls shows the accumulator's way. */
function operation(draw) {
  const answer = draw.lookup(draw.column());
  return draw.callback((_, value, key) => answer(value, key));
}

const fold = (items, initial, op) => items.reduce((acc, item) => op(acc, ...item), initial);
const reduce = (items, op, ...initial) =>
  initial.length > 0 ? fold(items, initial[0], op) : fold(items.slice(1), items[0]?.[0], op);
const initialValue = (draw) => draw.pick(undefined, draw.value());
const toFold = (draw) => [initialValue(draw), operation(draw)];
const toReduce = (draw) => [operation(draw), ...draw.optional(initialValue(draw))];

method('fold', toFold, (m, ...args) => fold(m.items, ...args));
method('foldRight', toFold, (m, ...args) => fold(m.items.toReversed(), ...args));
method('reduce', toReduce, (m, ...args) => reduce(m.items, ...args));
method('reduceRight', toReduce, (m, ...args) => reduce(m.items.toReversed(), ...args));

// Returning false must not stop the loop, as it does in lodash.
const withAction = (draw) => [draw.callback(() => false)];

method('forEach', withAction, (m, action) => m.items.forEach(spread(action)));
method('onEach', withAction, (m, action) => (m.items.forEach(spread(action)), m));

method(
  'runningFold',
  (draw) => {
    const answer = draw.lookup(draw.column());
    return [draw.value(), draw.callback((_, value, key) => answer(value, key))];
  },
  (m, initial, op) => {
    const results = [initial];
    for (const item of m.items) results.push(op(results.at(-1), ...item));
    return list(results);
  },
);

const same = (value) => value;

test('a lazy runningFold gives its initial value before it reads anything', () => {
  const unread = Sequence.from([1]).onEach(() => expect.unreachable());
  expect(
    unread
      .runningFold('a', same)
      .runningFold('b', (x, y) => x + y)
      .take(2)
      .toArray(),
  ).toEqual(['b', 'ba']);
});

refusesCalls([['INVALID_TYPE', /^runningFold: op/, (c) => c.runningFold(0)]]);
