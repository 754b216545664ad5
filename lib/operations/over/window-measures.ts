// The measures that `over` passes to its callback, and how each is computed.
import { frameLeaders, frameSums, type Span } from '../../algorithms/frames.js';
import { keyListOf, keysOf } from '../../algorithms/keys.js';
import { levelOfKeys } from '../../algorithms/leading.js';
import { scratch } from '../../engine/scratch.js';
import { plainAscending } from '../../rules/order.js';
import { identity, keySelectorOf, selectorOf } from '../../rules/selectors.js';
import { meanOf, sumOf, Total } from '../../rules/total.js';
import { viewOf } from '../../storage/view.js';
import { checkCount, checkOptions } from '../../support/checks.js';
import { wrongType } from '../../support/errors.js';
import { isObject } from '../../support/kinds.js';
import { newArray } from '../../support/long-arrays.js';
import { namedMeasuresOf, notAMeasure } from '../measures.js';
import type { Frame, WindowMeasures } from './over-types.js';
import { METHOD, numbersOrderedAs, type Window } from './window.js';

/** A measure's value for each position. */
export interface Results {
  at(position: number): unknown;
}

/** From numbers by place, among which NaN is a result like any other. */
class Numbers implements Results {
  private readonly numbers: ArrayLike<number>;

  constructor(window: Window, numbers: Float64Array | Int32Array) {
    this.numbers = window.byPosition(numbers);
  }

  at(position: number): number {
    return this.numbers[position];
  }
}

/** The keys of other rows. `others` has the place of the other row for each place, or -1, and is overwritten. */
class Elsewhere implements Results {
  private readonly others: Int32Array;
  private readonly keys: ArrayLike<unknown>;

  constructor(window: Window, others: Int32Array, keys: ArrayLike<unknown>) {
    const { size, positions } = window;
    for (let i = 0; i < size; i++) if (others[i] >= 0) others[i] = positions[others[i]];
    this.others = others = window.byPosition(others);
    this.keys = keys;
    if (Array.isArray(keys)) return;
    const numbers = (this.keys = scratch.float64(size));
    for (let i = 0; i < size; i++) {
      if (others[i] < 0) continue;
      numbers[i] = keys[others[i]] as number;
      others[i] = i;
    }
  }

  at(position: number): unknown {
    const other = this.others[position];
    return other < 0 ? undefined : this.keys[other];
  }
}

type Computation = (window: Window) => Results;

const WHOLE: Span = { preceding: Infinity, following: Infinity };

function spanOf(method: string, frame: Frame | undefined): Span {
  if (frame === undefined) return WHOLE;
  checkOptions(method, 'frame', frame, ['preceding', 'following']);
  const { preceding = 0, following = 0 } = frame;
  if (preceding !== Infinity) checkCount(method, 'frame.preceding', preceding);
  if (following !== Infinity) checkCount(method, 'frame.following', following);
  return { preceding, following };
}

/** Calls `visit` with the places `start…end` of each partition. */
function eachPartition(
  { starts, count }: Window,
  visit: (start: number, end: number) => void,
): void {
  for (let partition = 0; partition < count; partition++)
    visit(starts[partition], starts[partition + 1]);
}

const numbering = (ties: 'differ' | 'leave gaps' | 'leave none') => (): Computation => (window) => {
  const changes = ties === 'differ' ? undefined : window.changes();
  const ranks = scratch.int32(window.size);
  const isDense = ties === 'leave none';
  eachPartition(window, (start, end) => {
    for (let i = start, rank = 0; i < end; i++) {
      if (i === start || changes === undefined || changes[i] === 1)
        rank = isDense ? rank + 1 : i - start + 1;
      ranks[i] = rank;
    }
  });
  return new Numbers(window, ranks);
};

const shifting =
  (direction: 1 | -1) =>
  (method: string, selector: string, offset: number = 1): Computation => {
    const valueOf = selectorOf(method, 'selector', selector);
    checkCount(method, 'offset', offset);
    return (window) => {
      const places = scratch.int32(window.size);
      const step = direction * Math.min(offset, window.size);
      eachPartition(window, (start, end) => {
        for (let i = start; i < end; i++)
          places[i] = i + step >= start && i + step < end ? i + step : -1;
      });
      return new Elsewhere(window, places, keyListOf(window.rows, valueOf));
    };
  };

function frameSizes(window: Window, { preceding, following }: Span): Int32Array {
  const sizes = scratch.int32(window.size);
  eachPartition(window, (start, end) => {
    for (let i = start; i < end; i++)
      sizes[i] = Math.min(i + following + 1, end) - Math.max(i - preceding, start);
  });
  return sizes;
}

type FromTotal = (total: Pick<Total, 'sum' | 'count'>) => unknown;

const totalling =
  (fromTotal: FromTotal) =>
  (method: string, selector: string, frame: Frame | undefined): Computation => {
    const numberOf = selectorOf(method, 'selector', selector);
    const span = spanOf(method, frame);
    return (window) => {
      const values = keyListOf(window.rows, numberOf);
      if (span === WHOLE || Array.isArray(values))
        return checkedTotals(window, values, span, fromTotal, method);
      const [sums, sizes] = [
        frameSums(window.inOrder(values), window, span),
        frameSizes(window, span),
      ];
      if (fromTotal === meanOf) for (let i = 0; i < window.size; i++) sums[i] /= sizes[i];
      return new Numbers(window, sums);
    };
  };

/** For a whole partition, and for values that may be missing, bigints or no numbers at all. */
function checkedTotals(
  window: Window,
  values: ArrayLike<unknown>,
  span: Span,
  fromTotal: FromTotal,
  method: string,
): Results {
  const { size, positions } = window;
  const results = newArray<unknown>(METHOD, size);
  const [numbers, present] = [scratch.float64(size), scratch.float64(size)];
  const exact: [start: number, end: number][] = [];
  eachPartition(window, (start, end) => {
    const total = new Total(method);
    for (let i = start; i < end; i++) {
      const value = values[positions[i]];
      total.add(value, positions[i]);
      numbers[i] = typeof value === 'number' ? value : 0;
      present[i] = +(value !== undefined && value !== null);
    }
    if (span === WHOLE) results.fill(fromTotal(total), start, end);
    else if (typeof total.sum === 'bigint') exact.push([start, end]);
  });
  if (span === WHOLE) return { at: (position) => results[window.places[position]] };
  const [sums, counts] = [frameSums(numbers, window, span), frameSums(present, window, span)];
  for (let i = 0; i < size; i++) results[i] = fromTotal({ sum: sums[i], count: counts[i] });
  // Bigints lose nothing by subtraction.
  for (const [start, end] of exact) {
    const bigintAt = (place: number): bigint =>
      BigInt((values[positions[place]] as bigint | undefined) ?? 0);
    for (let i = start, low = start, high = start, sum = 0n; i < end; i++) {
      for (; high < end && high <= i + span.following; high++) sum += bigintAt(high);
      for (; low < i - span.preceding; low++) sum -= bigintAt(low);
      results[i] = fromTotal({ sum: counts[i] === 0 ? 0 : sum, count: counts[i] });
    }
  }
  return { at: (position) => results[window.places[position]] };
}

const leading =
  (greatest: boolean) =>
  (method: string, selector: string, frame: Frame | undefined): Computation => {
    const keyOf = keySelectorOf(method, 'selector', selector);
    const span = spanOf(method, frame);
    return (window) => {
      const keys = keyListOf(window.rows, keyOf);
      const level = Array.isArray(keys)
        ? levelOfKeys(keysOf(viewOf(keys, method), identity), plainAscending)
        : undefined;
      const numbers = window.inOrder(level ? numbersOrderedAs(level) : (keys as Float64Array));
      if (greatest) for (let i = 0; i < window.size; i++) numbers[i] = -numbers[i];
      return new Elsewhere(window, frameLeaders(numbers, window, span), keys);
    };
  };

/** Each checks a measure's arguments, of which it takes `arity`. */
const MEASURES: Record<
  keyof WindowMeasures<unknown, unknown>,
  [arity: number, check: (method: string, ...args: never[]) => Computation]
> = {
  rowNumber: [0, numbering('differ')],
  rank: [0, numbering('leave gaps')],
  denseRank: [0, numbering('leave none')],
  lag: [2, shifting(-1)],
  lead: [2, shifting(1)],
  count: [
    1,
    (method, frame: Frame | undefined) => {
      const span = spanOf(method, frame);
      return (window) => new Numbers(window, frameSizes(window, span));
    },
  ],
  sum: [2, totalling(sumOf)],
  average: [2, totalling(meanOf)],
  min: [2, leading(false)],
  max: [2, leading(true)],
};

/** For each measure that has been made, a function that checks its arguments. It runs later, so that an error can name the measure. */
const made = new WeakMap<object, (method: string) => Computation>();

const makers = Object.freeze(
  Object.fromEntries(
    Object.entries(MEASURES).map(([name, [arity, check]]) => [
      name,
      (...args: unknown[]): object => {
        const measure = {};
        made.set(measure, (method) => {
          // `rank('total')` or a third argument would otherwise be ignored in silence.
          if (args[arity] !== undefined)
            throw wrongType(method, `argument ${arity + 1} of ${name}`, 'omitted', args[arity]);
          return check(method, ...(args as never[]));
        });
        return measure;
      },
    ]),
  ),
);

export function computationsOf(measures: unknown): Map<string, Computation> {
  const named = namedMeasuresOf(measures, METHOD, makers);
  return new Map(
    Object.entries(named).map(([name, measure]) => {
      const check = isObject(measure) ? made.get(measure) : undefined;
      if (check !== undefined) return [name, check(`${METHOD}: ${name}`)];
      throw notAMeasure(METHOD, name, measure, 'in transform, the third argument');
    }),
  );
}
