import type { KeySource } from '../../core/source-types.js';
import { keysIn } from '../../core/sources.js';
import { ArrayFeed } from '../../io/feeds.js';
import type { KeySelector, SharedSelector } from '../../rules/selector-types.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import { chain, Lazy, otherSource } from '../runtime/lazy.js';
import { skippingRepeats } from '../stages/filter.js';
import { appending, distinctMatching, matching, matchingBy } from '../stages/set-operations.js';
import type { Chain, ElementOf, LazySource, Mode, PositionOf } from '../types.js';

export class LazySetOperationMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns a sequence of these elements followed by the values of `other`. Streams both inputs.
   *
   * @example
   * Sequence.from([1]).plus([2, 3]).toArray(); // => [1, 2, 3]
   */
  plus<S extends LazySource<M, unknown>>(other: S): Chain<M, V | ElementOf<S>> {
    if (arguments.length > 1) checkExtra('plus', arguments, 1);
    const open = otherSource(this, 'plus', 'other', other);
    return chain(this, () => appending(open), other);
  }

  /**
   * Returns a sequence of the elements that are not in `other`. Repeated elements are kept. Streams
   * this sequence, and buffers all of `other`.
   *
   * @example
   * Sequence.from([1, 2, 2]).minus([1]).toArray(); // => [2, 2]
   */
  minus(other: LazySource<M, V>): this {
    if (arguments.length > 1) checkExtra('minus', arguments, 1);
    const open = otherSource(this, 'minus', 'other', other);
    return chain(this, () => matching('minus', open, false), other);
  }

  /**
   * Returns a sequence without the elements at the positions in `keys`. Streams the elements, and
   * buffers `keys`.
   *
   * @example
   * Sequence.range(10).minusKeys([0, 2]).take(2).toArray(); // => [11, 13]
   */
  minusKeys(keys: KeySource<number>): this {
    if (arguments.length > 1) checkExtra('minusKeys', arguments, 1);
    const positions = keysIn('minusKeys', keys);
    return chain(this, () => matching('minusKeys', () => new ArrayFeed(positions), false, true));
  }

  /**
   * Returns a sequence of the distinct elements that are not in `other`. Streams this sequence, and
   * buffers all of `other` and each distinct value that it yields.
   *
   * @example
   * Sequence.from([1, 2, 2]).subtract([1]).toArray(); // => [2]
   */
  subtract(other: LazySource<M, V>): this {
    if (arguments.length > 1) checkExtra('subtract', arguments, 1);
    const open = otherSource(this, 'subtract', 'other', other);
    return chain(this, () => distinctMatching('subtract', open, false), other);
  }

  /**
   * Returns a sequence of the distinct values in this sequence and then in `other`. Streams both
   * inputs, buffering one entry for each distinct value.
   *
   * @example
   * Sequence.from([1, 2]).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union<S extends LazySource<M, unknown>>(other: S): Chain<M, V | ElementOf<S>> {
    if (arguments.length > 1) checkExtra('union', arguments, 1);
    const open = otherSource(this, 'union', 'other', other);
    return chain(this, () => [appending(open), skippingRepeats('union')], other);
  }

  /**
   * Returns a sequence of the distinct elements that are also in `other`. Streams this sequence,
   * and buffers all of `other`.
   *
   * @example
   * Sequence.from([1, 2, 2]).intersect([2]).toArray(); // => [2]
   */
  intersect(other: LazySource<M, V>): this {
    if (arguments.length > 1) checkExtra('intersect', arguments, 1);
    const open = otherSource(this, 'intersect', 'other', other);
    return chain(this, () => distinctMatching('intersect', open, true), other);
  }

  /**
   * Returns a sequence of the elements whose positions are in `keys`. Streams the elements, and
   * buffers `keys`.
   *
   * @example
   * Sequence.from(['a', 'b', 'c']).intersectKeys([2, 0]).toArray(); // => ['a', 'c']
   */
  intersectKeys(keys: KeySource<number>): this {
    if (arguments.length > 1) checkExtra('intersectKeys', arguments, 1);
    const positions = keysIn('intersectKeys', keys);
    return chain(this, () => matching('intersectKeys', () => new ArrayFeed(positions), true, true));
  }

  /**
   * Returns a sequence of the distinct elements that are also in `other`. On a sequence, as on a
   * list, this is the same as `intersect`. Streams this sequence, and buffers all of `other`.
   *
   * @example
   * Sequence.from([1, 2, 2]).intersectValues([2]).toArray(); // => [2]
   */
  intersectValues(other: LazySource<M, V>): this {
    if (arguments.length > 1) checkExtra('intersectValues', arguments, 1);
    const open = otherSource(this, 'intersectValues', 'other', other);
    return chain(this, () => distinctMatching('intersectValues', open, true), other);
  }

  /**
   * Returns a sequence of the elements whose key does not occur in `other`. `selector` selects the
   * keys of both inputs, unless you pass `otherSelector` for `other`. Streams this sequence, and
   * buffers the keys of `other`.
   *
   * @example
   * Sequence.from([{ id: 1 }, { id: 2 }]).minusBy([{ id: 1 }], 'id').toArray(); // => [{ id: 2 }]
   */
  minusBy<S extends LazySource<M, unknown>, const P = never>(
    other: S,
    selector: SharedSelector<V, number, ElementOf<S>, PositionOf<S>, P>,
  ): this;
  minusBy<S extends LazySource<M, unknown>, const P = never, const Q = never>(
    other: S,
    selector: KeySelector<V, number, unknown, P>,
    otherSelector: KeySelector<ElementOf<S>, PositionOf<S>, unknown, Q>,
  ): this;
  minusBy(other: unknown, selector: unknown, otherSelector?: unknown): this {
    return chain(this, matchingBy(this, 'minusBy', other, selector, otherSelector), other);
  }

  /**
   * Returns a sequence of the first element for each key that also occurs in `other`. `selector`
   * selects the keys of both inputs, unless you pass `otherSelector` for `other`. Streams this
   * sequence, and buffers the keys of `other`.
   *
   * @example
   * Sequence.from(['ant', 'wasp', 'bee']).intersectBy(['fly'], 'length').toArray(); // => ['ant']
   */
  intersectBy<S extends LazySource<M, unknown>, const P = never>(
    other: S,
    selector: SharedSelector<V, number, ElementOf<S>, PositionOf<S>, P>,
  ): this;
  intersectBy<S extends LazySource<M, unknown>, const P = never, const Q = never>(
    other: S,
    selector: KeySelector<V, number, unknown, P>,
    otherSelector: KeySelector<ElementOf<S>, PositionOf<S>, unknown, Q>,
  ): this;
  intersectBy(other: unknown, selector: unknown, otherSelector?: unknown): this {
    return chain(this, matchingBy(this, 'intersectBy', other, selector, otherSelector), other);
  }
}
