// Runs a selector over a view, and leaves the keys in the form that kernels take.
import type { KeyList } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Callback } from '../rules/selector-types.js';
import { identity } from '../rules/selectors.js';
import { typedArrayName } from '../storage/columns.js';
import type { View } from '../storage/view.js';
import { util } from '../support/builtins.js';
import { Template } from '../support/template.js';
import { DeferredView } from './deferred-view.js';
import { feed, mapToArray, type Sink } from './loops.js';

/** The keys up to the first that is not a number. Read-only: they may be the column itself. */
export interface LeadingNumbers {
  readonly numbers: Float64Array;
  /** The view's size if every key is a number. */
  readonly count: number;
  /** The key at `count`. */
  readonly odd: unknown;
}

/** Gathers from `start` on, up to `end` or the first key that is not a number. */
export const numberLoop = new Template(
  <V, K>(
    view: View<V, K>,
    selector: Callback<V, K, unknown>,
    numbers: Float64Array,
    start: number,
    end: number,
  ): LeadingNumbers => {
    const { values } = view;
    const keys = view.keyReader();
    // One way out, since a `return` that has never run keeps V8 from hoisting checks.
    let count = start | 0;
    let odd: unknown;
    for (; count < end; count++) {
      const key = selector(values[count], keys.at(count));
      if (typeof key !== 'number') {
        odd = key;
        break;
      }
      numbers[count] = key;
    }
    return { numbers, count, odd };
  },
);

export function gatherNumbers<V, K>(
  view: View<V, K>,
  selector: Callback<V, K, unknown>,
): LeadingNumbers {
  const column = selector === identity ? view.numberColumn() : undefined;
  if (column === undefined) {
    return view.loopFor(numberLoop, selector)(
      view,
      selector,
      scratch.float64(view.size),
      0,
      view.size,
    );
  }
  // Kernels read their keys more than once, so memory that another thread can write to is copied.
  const inPlace =
    typedArrayName(column) === 'Float64Array' && !util.types.isSharedArrayBuffer(column.buffer);
  const numbers = inPlace ? (column as Float64Array) : scratch.float64(view.size);
  if (!inPlace) numbers.set(column);
  return { numbers, count: view.size, odd: undefined };
}

/** One key per element. `leading` saves running the selector again over those already gathered. */
export function gatherKeys<V, K>(
  view: View<V, K> | DeferredView<V, K>,
  selector: Callback<V, K, unknown>,
  leading = view instanceof DeferredView
    ? view.gatherNumbers(selector)
    : gatherNumbers(view, selector),
): KeyList {
  const { numbers, count, odd } = leading;
  if (count === view.size) return numbers;
  const keys =
    view instanceof DeferredView
      ? view.map(selector, count + 1).build(0)
      : mapToArray(view, selector, count + 1);
  keys[count] = odd;
  for (let i = 0; i < count; i++) keys[i] = numbers[i];
  return keys;
}

/** Hands `sink` every key, those already gathered first. */
export function feedAll<V, K>(
  view: View<V, K>,
  selector: Callback<V, K, unknown>,
  { numbers, count, odd }: LeadingNumbers,
  sink: Sink,
): void {
  for (let i = 0; i < count; i++) sink.add(numbers[i], i);
  if (count < view.size) sink.add(odd, count);
  for (let next = count + 1; next < view.size;) next = feed(view, selector, sink, next);
}
