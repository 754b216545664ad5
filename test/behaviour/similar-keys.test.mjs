// A string's place is guessed from its length and a few characters, in one table that all share.
import { Collection } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectMatch } from '../support/match.mjs';
import { groupBy, keyed, list } from '../support/model.mjs';
import { below, pick, times } from '../support/pools.mjs';
import { seededRandom } from '../support/random.mjs';
import { runs, seed } from '../support/runs.mjs';

const same = (value) => value;
const countsOf = (words) =>
  keyed(groupBy(list(words), same).pairs.map(([key, g]) => [key, g.size]));

describe.each([
  ['alike at both ends', (n) => `k${String(n).padStart(5, '0')}-tail`],
  ['alike in pairs', (n) => `k${n % 2}-${n >> 1}-${(n >> 1) % 10}`],
  ['short', (n) => (n === 0 ? '' : n.toString(36))],
])('keys that are %s', (title, keyAt) => {
  test.each([3, 128, 130, 9000])('stay apart among %i', (span) => {
    const random = seededRandom(`${seed} ${title}`);
    const words = times(2 * span + 300, () => keyAt(below(random, span)));
    const real = Collection.init(words);
    expectMatch(real.groupBy(same), groupBy(list(words), same));
    expectMatch(real.groupingBy(same).eachCount(), countsOf(words));
    expectMatch(real.asSequence().groupingBy(same).eachCount(), countsOf(words));
    expectMatch(real.distinct().toArray(), [...new Set(words)]);
    const other = new Set(words.slice(0, span >> 1));
    expectMatch(
      real.minusBy(other, same).toArray(),
      words.filter((word) => !other.has(word)),
    );
  });

  test('stay apart when a callback groups the same keys in another order', () => {
    const words = times(200, (i) => keyAt((i * i) % 11));
    const others = words.slice(3, 60).reverse();
    const nesting = (word) => {
      expectMatch(Collection.init(others).groupingBy(same).eachCount(), countsOf(others));
      return word;
    };
    expectMatch(Collection.init(words).groupBy(nesting), groupBy(list(words), same));
    expectMatch(Collection.init(words).groupingBy(nesting).eachCount(), countsOf(words));
  });

  test.each([6, 40, 300])('are found between removals, moves and swaps, among %i', (span) => {
    const random = seededRandom(`${seed} ${title} ${span}`);
    times(10 * runs, () => {
      const pairs = times(span, (i) => [keyAt(i), i]);
      // One that a grouping has built starts with that grouping's index.
      let real =
        random() < 0.5 ? Collection.fromPairs(pairs) : Collection.init(pairs).associateBy('0', '1');
      const placeOf = (key) => pairs.findIndex(([held]) => held === key);
      times(150, (step) => {
        const key = keyAt(below(random, span));
        const [at, i, j] = [placeOf(key), below(random, pairs.length), below(random, pairs.length)];
        const set = () => (real.set(key, step), (pairs[at < 0 ? pairs.length : at] = [key, step]));
        const edits = [
          set,
          set,
          () => (real.remove(key), at >= 0 && pairs.splice(at, 1)),
          () => (real.removeFirst(), pairs.shift()),
          () => (real.removeLast(), pairs.pop()),
          () => (real.swap(i, j), ([pairs[i], pairs[j]] = [pairs[j], pairs[i]])),
          () => (real.move(i, j), pairs.splice(j, 0, ...pairs.splice(i, 1))),
          () => (real.reverse(), pairs.reverse()),
          () => (real = real.copyOf()),
        ];
        real.get(key);
        (pairs.length > 0 ? pick(random, edits) : set)();
        for (const probe of [key, keyAt(below(random, span))]) {
          const place = placeOf(probe);
          expectMatch([real.containsKey(probe), real.get(probe)], [place >= 0, pairs[place]?.[1]]);
        }
      });
      expect(real.toPairs().toArray()).toEqual(pairs);
    });
  });
});
