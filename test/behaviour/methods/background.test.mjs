import { expect, test } from 'vitest';
import { Both, CALLBACK_ERROR, Draw } from '../../support/arguments.mjs';
import { expectMatch } from '../../support/match.mjs';
import { distinctBy, groupBy, spread, valueOf } from '../../support/model.mjs';
import { below, pick, times } from '../../support/pools.mjs';
import { seededRandom } from '../../support/random.mjs';
import { reorderings } from '../../support/reorderings.mjs';
import { runs, seed, timeout } from '../../support/runs.mjs';
import { build, storageNames } from '../../support/storages.mjs';

const SELECTS = ['any', 'any', 'records'];

const methods = [
  ...reorderings
    .filter(({ copying, note }) => /^sorted/.test(copying) && (copying !== 'sortedWith' || note))
    .map(({ copying, drawArguments, reorder, options }) => ({
      name: copying,
      pool: options.pool,
      drawArguments(draw) {
        const args = drawArguments(draw);
        const isPlainComparator = copying === 'sortedWith' && !args[0].real.thenBy;
        return isPlainComparator ? this.drawArguments(draw) : args;
      },
      model: (m, ...args) => m.like(reorder(m.items, ...args)),
    })),
  {
    name: 'distinct',
    pool: 'any',
    drawArguments: () => [],
    model: (m) => m.like(distinctBy(m.items, valueOf)),
  },
  {
    name: 'distinctBy',
    pool: SELECTS,
    drawArguments: (draw) => [draw.selector()],
    model: (m, selector) => m.like(distinctBy(m.items, spread(selector))),
  },
  {
    name: 'groupBy',
    pool: SELECTS,
    drawArguments: (draw) => [draw.selector(), ...draw.optional(draw.selector())],
    model: groupBy,
  },
];

/** Round the size from which a job uses the pool, and past that from which it hashes strings there. */
function cases(random) {
  const anyStorage = () => pick(random, storageNames);
  return [
    ...storageNames.flatMap((storage) => [0, 1, 2, 40, 1023, 1024].map((size) => [storage, size])),
    ...times(40, () => [anyStorage(), below(random, 20)]),
    ...times(16, () => [pick(random, ['borrowed array', 'keyed']), 1024 + below(random, 500)]),
    ...times(2, () => [anyStorage(), 17_000]),
  ];
}

test.for(methods)('$name in the background equals its model', { timeout }, async (method) => {
  const random = seededRandom(`${seed} background ${method.name}`);
  for (const [storage, size] of times(runs, () => cases(random)).flat()) {
    const subject = build(storage, random, size, pick(random, [method.pool].flat()));
    const draw = Object.assign(new Draw(random, size), { model: subject.model });
    const args = method.drawArguments(draw).map((a) => (a instanceof Both ? a : new Both(a, a)));

    const promise = subject.real.inBackground()[method.name](...args.map((arg) => arg.real));
    // None of this may show in the result.
    subject.source?.fill('1');
    subject.real[pick(random, ['dispose', 'reverse', 'removeLast', 'clear'])]();

    let expected;
    try {
      expected = method.model(subject.model, ...args.map((arg) => arg.model));
    } catch (error) {
      if (error !== CALLBACK_ERROR) throw error;
      await expect(promise).rejects.toBe(CALLBACK_ERROR);
      continue;
    }
    expectMatch(await promise, expected, `${storage} of ${size}`);
    for (const logs of draw.calls) expectMatch(logs.real, logs.model, 'callback calls');
  }
});
