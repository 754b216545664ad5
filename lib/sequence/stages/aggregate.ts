import { figuresOf, resultsOf } from '../../algorithms/aggregate.js';
import type { Tally } from '../../algorithms/tallies/tally.js';
import { SKIP } from '../../io/feed.js';
import { keyedOver } from '../../operations/aggregate.js';
import { namedMeasuresOf, talliesOf } from '../../operations/measures.js';
import { KeyIds, UNKNOWN_SIZE } from '../../rules/key-ids.js';
import { afterSource, bucketOf, dateAt } from '../../rules/time/time-bucket.js';
import { checkKeyedSize } from '../../support/limits.js';
import type { Ending } from '../runtime/lazy.js';
import type { Behaviour, Visitor } from '../runtime/run.js';

/** Stages that take each element into the group that `idOf` names, in every tally. */
function tallying(tallies: readonly Tally[], idOf: () => number): Behaviour[] {
  const stages = tallies.map((tally): Behaviour => ({
    callback: (value, position) => tally.inputFor(idOf(), value, position),
    accept: (value, result, position) => (tally.add(idOf(), result, position, value), value),
    use: tally.selectors && { selectors: tally.selectors, passes: 'all' },
  }));
  return [...stages, { accept: () => SKIP, use: { selectors: [], passes: 'none' } }];
}

export function aggregating(measures: unknown): Ending {
  const tallies = talliesOf(namedMeasuresOf(measures));
  for (const tally of tallies.values()) tally.open(1);
  return {
    stages: tallying([...tallies.values()], () => 0),
    result: () => figuresOf(tallies, 1)[0],
  };
}

/** Ends in a keyed collection from each key to what `valuesOf` makes of the tallies. */
export function tallyingByKey(
  method: string,
  keyOf: Visitor,
  tallies: readonly Tally[],
  valuesOf = (count: number) => resultsOf(method, tallies[0], count),
): Ending {
  const distinct = new KeyIds(method, UNKNOWN_SIZE);
  const bucket = bucketOf(keyOf);
  let id = 0;
  const keying: Behaviour = {
    // A period's key is a number until the end.
    callback: bucket ? afterSource(bucket.source, 'start', bucket.startOf, UNKNOWN_SIZE) : keyOf,
    use: { selectors: [keyOf], passes: 'all' },
    accept(value, key) {
      const count = distinct.keys.length;
      if ((id = distinct.idOf(key)) < count) return value;
      checkKeyedSize(method, count + 1);
      for (const tally of tallies) tally.open(count + 1);
      return value;
    },
  };
  return {
    stages: [keying, ...tallying(tallies, () => id)],
    result: () =>
      keyedOver(
        bucket ? { keys: distinct.keys.map(dateAt), index: undefined } : distinct,
        valuesOf,
      ),
  };
}
