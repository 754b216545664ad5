// Runs a method beside its model, on every storage kind and on both sides of every threshold.
import fc from 'fast-check';
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { Both, CALLBACK_ERROR, Draw } from './arguments.mjs';
import { expectError, thrownBy } from './expect.mjs';
import { expectMatch } from './match.mjs';
import { Model, Refusal } from './model.mjs';
import { below, pick, times } from './pools.mjs';
import { seededRandom } from './random.mjs';
import { edges, runs, seed, SHARING, timeout } from './runs.mjs';
import { build, storageNames } from './storages.mjs';

const RANGE_CODES = ['OUT_OF_RANGE', 'TOO_LARGE', 'TOO_DEEP'];

/** The `[storage, size, seed]` cases that chance alone would miss. */
function plannedCases(random, effort) {
  const cases = [];
  const add = (storage, size) => cases.push([storage, size, below(random, 2 ** 30)]);
  for (const storage of storageNames) {
    for (const size of [0, 1, 2, 33, SHARING + 1]) add(storage, size);
  }
  // Long inputs are costly, so the storage kinds take turns at them.
  let turn = below(random, storageNames.length);
  const next = () => storageNames[(turn += 3) % storageNames.length];
  for (const edge of edges) {
    add(next(), edge - 1);
    times(effort, (i) => add(next(), edge + (i === 0 ? 0 : 1 + below(random, 40))));
  }
  return cases;
}

/** Calls `check(storage, size, random)` for each planned case and for random small ones. */
export function forEachCase(title, check, effort = 1) {
  test(title, { timeout }, () => {
    const random = seededRandom(`${seed} ${title}`);
    const examples = times(runs, () => plannedCases(random, effort)).flat();
    const property = fc.property(
      fc.constantFrom(...storageNames),
      fc.nat(24),
      fc.noShrink(fc.noBias(fc.nat())),
      (storage, size, caseSeed) => void check(storage, size, seededRandom(caseSeed)),
    );
    const numRuns = examples.length + 80 * runs;
    fc.assert(property, { seed: below(random, 2 ** 30), examples, numRuns });
  });
}

function outcomeOf(action) {
  try {
    return { expected: action() };
  } catch (error) {
    if (error instanceof Refusal || error === CALLBACK_ERROR) return { refusal: error };
    throw error;
  }
}

function checkCall(name, drawArguments, model, options, storage, size, random) {
  const { pool = 'any', arrange, call = (c, ...args) => c[name](...args) } = options;
  const draw = new Draw(random, size);
  const chosenPool = pick(random, [pool].flat());
  const subject = build(storage, random, size, chosenPool, arrange && ((x) => arrange(x, draw)));
  Object.assign(draw, { model: subject.model, receiver: subject.real });
  const before = subject.model.values;
  const args = drawArguments(draw).map((arg) => (arg instanceof Both ? arg : new Both(arg, arg)));
  const collections = [subject, ...args].filter(
    (side) => side.model instanceof Model && side.real instanceof Collection,
  );

  const { items } = subject.model;
  const run = () => call(subject.real, ...args.map((arg) => arg.real));
  const { expected, refusal } = outcomeOf(() => model(subject.model, ...args.map((a) => a.model)));

  // A running method does not see the writes that its callbacks make through the receiver.
  const onlyReads = subject.model.items === items && args.every((arg) => arg.real !== subject.real);
  if (onlyReads && !refusal && random() < 0.15) {
    draw.meddle = () => {
      subject.real.fill(1);
      subject.model.become(items.map(([, key]) => [1, key]));
    };
  }

  let actual;
  if (refusal === CALLBACK_ERROR) {
    expect(thrownBy(run)).toBe(CALLBACK_ERROR);
  } else if (refusal) {
    const errorClass = RANGE_CODES.includes(refusal.code) ? RangeError : TypeError;
    expectError(run, errorClass, refusal.code, new RegExp(`^${name}: .*${refusal.message}\\b`));
  } else {
    actual = run();
    expectMatch(actual, expected);
    for (const logs of draw.calls) expectMatch(logs.real, logs.model, 'callback calls');
  }

  for (const side of collections) {
    const label = side === subject ? 'receiver' : 'argument';
    expectMatch(side.real, side.model, label);
    expectMatch(actual === side.real, expected === side.model, `returns its ${label}`);
  }
  if (subject.witness) expectMatch(subject.witness(), before, 'source or sharer');

  // A result is independent of the receiver, and of the array that the receiver borrowed.
  if (typeof expected === 'object' && expected !== subject.model) {
    subject.source?.fill('1');
    subject.real.fill(1);
    expectMatch(actual, expected, 'result after later writes');
  }
}

/**
 * Tests `collection[name](...args)` against `model(m, ...args)`, where `m` is the receiver's Model
 * and `drawArguments(draw)` gives the arguments. The model of an in-place method changes `m` and
 * returns it; a model throws a Refusal where the method must throw.
 *
 * Options: `pool` (the receiver's values: a name from pools.mjs, or several), `effort` (cases above
 * each threshold), `arrange(values, draw)`, `call(collection, ...args)` and `title`.
 */
export function method(name, drawArguments, model, options = {}) {
  const check = (...testCase) => checkCall(name, drawArguments, model, options, ...testCase);
  forEachCase(options.title ?? name, check, options.effort);
}

export const noArguments = () => [];
export const withOther = (draw) => [draw.other()];
export const withPredicate = (draw) => [draw.predicate()];
export const withSelector = (draw) => [draw.selector()];
export const maybePredicate = (draw) => draw.optional(draw.predicate());

/** For a method with a kernel behind it, where the type of the values picks the path. */
export const KERNEL = { effort: 3 };

/** For a method that takes a selector: records make `draw.selector()` give a path. */
export const SELECTS = { pool: ['any', 'any', 'records'] };
