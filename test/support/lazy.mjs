import fc from 'fast-check';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expect } from 'vitest';

const runs = Number(process.env.KOLLECT_TEST_RUNS ?? 1);
const seed = Number(process.env.KOLLECT_TEST_SEED ?? 6);

export const element = fc.oneof(
  { weight: 8, arbitrary: fc.integer({ min: -3, max: 9 }) },
  fc.constantFrom(0.1, -0, NaN, null, undefined, 'a', 'b', [1, [2]], [], new Date(5)),
);
export const small = fc.nat(6);
export const positive = fc.integer({ min: 1, max: 4 });
export const others = fc.array(element, { maxLength: 8 });

const weigh = (value) =>
  typeof value === 'number' ? Math.abs(value | 0) : String(JSON.stringify(value)).length;
// Marked, so that the async run can tell which arguments it may make async.
export const callback = (make) => small.map((n) => Object.assign(make(n), { awaitable: true }));
export const predicate = callback((n) => (value, i) => (weigh(value) + i * n) % 4 !== 0);
export const selector = callback(
  (n) => (value, i) => (weigh(value) * (n + 1) + (n > 4 ? i : 0)) % 5,
);
export const combiner = callback(
  (n) =>
    (a, b, i = 0) =>
      weigh(a) * 2 + weigh(b) + i * n,
);

/** A table from method names to their arguments, as one arbitrary call. */
export const callFrom = (table) =>
  fc.oneof(
    ...Object.entries(table).flatMap(([names, args]) =>
      names.split(' ').map((name) => fc.tuple(fc.constant(name), fc.tuple(...args))),
    ),
  );

function plain(value) {
  if (value instanceof Collection)
    return { list: value.isPacked(), pairs: [...value.entries()].map(plain) };
  if (value instanceof Map || value instanceof Set) return [...value].map(plain);
  if (value?.constructor === Object) return Object.entries(value).map(plain);
  return Array.isArray(value) ? value.map(plain) : value;
}

async function outcomeOf(action) {
  try {
    return { value: plain(await action()) };
  } catch (error) {
    if (error.code === undefined) throw error;
    return { code: error.code };
  }
}

/** Answers with a promise on every other call, so both kinds of answer meet in one run. */
function sometimesAsync(argument) {
  let calls = 0;
  return argument?.awaitable
    ? (...args) => (calls++ % 2 ? argument(...args) : Promise.resolve(argument(...args)))
    : argument;
}

const fresh = (argument) => (argument instanceof Collection ? argument.copyOf() : argument);
const apply =
  (adapt) =>
  (receiver, [name, args]) =>
    name
      .split('.')
      .reduce(
        (target, part, i) => target[part](...(i === 0 ? [args[0]] : args.slice(1)).map(adapt)),
        receiver,
      );
const applyWhole = (adapt) => (receiver, call) =>
  call[0].includes('.')
    ? apply(adapt)(receiver, call)
    : receiver[call[0]](...call[1].map(fresh).map(adapt));

/**
 * Random chains of `step` that end in `terminal` give the same on a Collection, a Sequence and an
 * AsyncSequence, twice each. A name such as `a.b` gives `a` the first argument and `b` the rest.
 */
export function expectLazyEqualsEager(step, terminal, numRuns, maxLength = 4) {
  const property = fc.asyncProperty(
    fc.array(element, { maxLength: 24, size: 'max' }),
    fc.array(step, { maxLength }),
    terminal,
    async (values, steps, last) => {
      const [asIs, asAsync] = [applyWhole((argument) => argument), applyWhole(sometimesAsync)];
      const eager = await outcomeOf(() => steps.reduce(asIs, Collection.init(values)));
      // A lazy chain may stop before it reaches the element that fails a step.
      fc.pre(eager.code === undefined);
      const expected = await outcomeOf(() =>
        asIs(steps.reduce(asIs, Collection.init(values)), last),
      );

      const sources = [
        [asIs, Collection.init(values).asSequence()],
        [asIs, Sequence.from(values)],
        [asAsync, AsyncSequence.from(values)],
        [
          asAsync,
          AsyncSequence.from(async function* () {
            yield* values;
          }),
        ],
      ];
      for (const [call, source] of sources) {
        const sequence = steps.reduce(call, source);
        for (let run = 0; run < 2; run++)
          expect(await outcomeOf(() => call(sequence, last))).toStrictEqual(expected);
      }
    },
  );
  return fc.assert(property, { seed, numRuns: numRuns * runs });
}
