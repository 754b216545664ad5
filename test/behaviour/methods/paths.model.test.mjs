import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { keyed, Refusal } from '../../support/model.mjs';
import { below, pick, times } from '../../support/pools.mjs';
import { method } from '../../support/property.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed, timeout } from '../../support/runs.mjs';
import * as trees from '../../support/trees.mjs';

const { NONE, outline, randomPath, randomTree, realOf, treeOf } = trees;

const SHARED = [
  ...[Object, Array, Function, Map, Collection].flatMap((type) => [type, type.prototype]),
  ...[Object.prototype.toString, Array.prototype.push, Array.prototype.toString],
];
const sharedState = () =>
  SHARED.map((object) => [
    Object.getPrototypeOf(object),
    Object.entries(Object.getOwnPropertyDescriptors(object)),
  ]);

const expectTree = (real, tree) => deepStrictEqual(outline(treeOf(real)), outline(tree));

/** Any text made of the pieces that matter to the parser. */
const randomText = (random) =>
  times(below(random, 8), () => pick(random, [...'....**ab01-\\ e', '__proto__'])).join('');

/** Each gives the call's arguments, and a model that gives `[result, tree afterwards]`. */
const operations = {
  getPath: (tree, path) => [[path, NONE], () => [trees.get(tree, path, true), tree]],
  hasPath: (tree, path) => [[path], () => [trees.get(tree, path) !== NONE, tree]],
  setPath: (tree, path, other) => [
    [path, other],
    () => Array(2).fill(trees.set(tree, path, other)),
  ],
  removePath: (tree, path) => [
    [path],
    () => {
      const after = trees.remove(tree, path);
      return [after !== tree, after];
    },
  ],
  flattenPaths: (tree) => [[], () => [trees.flatten(tree), tree]],
  mergeDeep: (tree, _, other) => [[other], () => [trees.merge(tree, other), tree]],
};

/** Makes one call on both sides. Gives the tree after it, and the model's refusal if any. */
function check(name, collection, tree, random) {
  const wildcards = name === 'getPath' ? 0.25 : 0.02;
  const path = random() < 0.15 ? randomText(random) : randomPath(random, tree, wildcards);
  const other = randomTree(random, 2, pick(random, ['object', 'map', 'keyed', 'array']));
  const [args, model] = operations[name](tree, path, other);
  const realArgs = args.map(realOf);
  const earlier = collection.copyOf();
  let [result, after, refusal] = [undefined, tree, undefined];
  try {
    [result, after] = model();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refusal = error;
  }
  try {
    const call = () => collection[name](...realArgs);
    if (refusal) expectError(call, TypeError, refusal.code, new RegExp(`^${name}: `));
    else expectTree(call(), result);
    expectTree(collection, after);
    expectTree(earlier, tree);
    if (args.includes(other)) expectTree(realArgs.at(-1), other);
  } catch (cause) {
    const shown = inspect({ tree: outline(tree), args: args.map(outline) }, { depth: null });
    throw new Error(`${name} on ${shown}`, { cause });
  }
  return { after, refusal };
}

test('random paths over random data follow the model, and change nothing else', { timeout }, () => {
  const random = seededRandom(`${seed} paths`);
  const before = sharedState();
  const outcomes = new Set();
  times(400 * runs, () => {
    let tree = randomTree(random, 3, pick(random, ['list', 'keyed', 'keyed']));
    const collection = realOf(tree);
    times(10, () => {
      const name = pick(random, [...Object.keys(operations), 'getPath', 'setPath']);
      const { after, refusal } = check(name, collection, tree, random);
      outcomes.add(`${name} ${refusal?.code ?? (after === tree ? 'reads' : 'writes')}`);
      tree = after;
    });
  });
  deepStrictEqual(sharedState(), before);
  expect([...outcomes]).toEqual(
    expect.arrayContaining(['setPath writes', 'setPath BAD_PATH', 'removePath writes']),
  );
});

// The first step, on every kind of storage.
const firstStep = (draw) => [draw.key()];
const positionOf = (m, [key]) => m.positionOfKey(key);

method(
  'getPath',
  (draw) => [firstStep(draw), 'absent'],
  (m, path, fallback) => (positionOf(m, path) < 0 ? fallback : m.values[positionOf(m, path)]),
);
method(
  'getPath',
  () => ['*'],
  (m) => m.values,
  { title: 'getPath with a wildcard' },
);
method(
  'setPath',
  (draw) => [[draw.model.isKeyed ? draw.key() : draw.count()], draw.value()],
  (m, [key], value) => {
    if (m.isKeyed) return m.become(keyed([...m.pairs, [key, value]]).items);
    if (key > m.size) throw new Refusal('BAD_PATH');
    return m.become(m.items.toSpliced(key, 1, [value]));
  },
);
method(
  'removePath',
  (draw) => [firstStep(draw)],
  (m, path) => {
    const position = positionOf(m, path);
    if (position >= 0) m.become(m.items.toSpliced(position, 1));
    return position >= 0;
  },
);
