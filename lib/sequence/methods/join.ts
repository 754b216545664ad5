import { isCollection, isKeyed, wrap } from '../../methods/base.js';
import type { SourceKey } from '../../methods/source-types.js';
import { storageFrom } from '../../storage/sources.js';
import { checkFunction } from '../../values/checks.js';
import { KeyIndex } from '../../values/key-index.js';
import { isIterable, isMap, isPlainObject } from '../../values/kinds.js';
import { checkListSize } from '../../values/limits.js';
import { isMissing } from '../../values/order.js';
import type { Callback, PathTo } from '../../values/selector-types.js';
import { selectorOf } from '../../values/selectors.js';
import { isAsyncIterable } from '../feeds.js';
import { chain, Lazy, otherSource, type Yielding } from '../lazy.js';
import { END, Feed, Run, SKIP, Stage, type Behaviour, type Visitor } from '../run.js';
import { consuming, readAll } from '../stages.js';
import type { Chain, ElementOf, LazySelector, LazySource, Mapped, Mode } from '../types.js';

type RightSelector<S, Q> =
  | Callback<ElementOf<S>, S extends AsyncIterable<unknown> ? number : SourceKey<S>, unknown>
  | PathTo<ElementOf<S>, Q, unknown>;

/** @family Sequence steps */
export class LazyJoinMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Pairs each element with every element of `other` that has an equal key. Streams, and buffers
   * `other`.
   *
   * @example
   * Sequence.range(1).innerJoin([{ id: 2 }], (n) => n, 'id').first(); // => [2, { id: 2 }]
   */
  innerJoin<S extends LazySource<M, unknown>, const P = never, const Q = never>(
    other: S,
    leftSelector: LazySelector<M, V, unknown, P>,
    rightSelector: RightSelector<S, Q>,
  ): Chain<M, [V, ElementOf<S>]>;
  innerJoin<S extends LazySource<M, unknown>, R, const P = never, const Q = never>(
    other: S,
    leftSelector: LazySelector<M, V, unknown, P>,
    rightSelector: RightSelector<S, Q>,
    transform: (left: V, right: ElementOf<S>) => R,
  ): Chain<M, Mapped<M, V, R, never>>;
  innerJoin(other: unknown, left: unknown, right: unknown, transform?: unknown): unknown {
    return joined(this, 'innerJoin', other, left, right, transform);
  }

  /**
   * As `innerJoin`, and an element with no match is paired with `undefined`. Streams, and buffers
   * `other`.
   *
   * @example
   * Sequence.range(1).leftJoin([{ id: 2 }], (n) => n, 'id').first(); // => [1, undefined]
   */
  leftJoin<S extends LazySource<M, unknown>, const P = never, const Q = never>(
    other: S,
    leftSelector: LazySelector<M, V, unknown, P>,
    rightSelector: RightSelector<S, Q>,
  ): Chain<M, [V, ElementOf<S> | undefined]>;
  leftJoin<S extends LazySource<M, unknown>, R, const P = never, const Q = never>(
    other: S,
    leftSelector: LazySelector<M, V, unknown, P>,
    rightSelector: RightSelector<S, Q>,
    transform: (left: V, right: ElementOf<S> | undefined) => R,
  ): Chain<M, Mapped<M, V, R, never>>;
  leftJoin(other: unknown, left: unknown, right: unknown, transform?: unknown): unknown {
    return joined(this, 'leftJoin', other, left, right, transform);
  }

  /**
   * Pairs each element with every element of `other`. Streams, and buffers `other`.
   *
   * @example
   * Sequence.range(1).crossJoin(['a', 'b']).take(3).toArray(); // => [[1, 'a'], [1, 'b'], [2, 'a']]
   */
  crossJoin<S extends LazySource<M, unknown>>(other: S): Chain<M, [V, ElementOf<S>]>;
  crossJoin<S extends LazySource<M, unknown>, R>(
    other: S,
    transform: (left: V, right: ElementOf<S>) => R,
  ): Chain<M, Mapped<M, V, R, never>>;
  crossJoin(other: unknown, transform?: unknown): unknown {
    const sameKey = (): number => 0;
    return joined(this, 'crossJoin', other, sameKey, sameKey, transform);
  }
}

type Pair = [unknown, unknown];

class PairFeed extends Feed {
  private position = 0;

  constructor(
    private readonly left: unknown,
    private readonly rights: readonly unknown[],
  ) {
    super();
  }

  next(): unknown {
    return this.position < this.rights.length ? [this.left, this.rights[this.position++]] : END;
  }
}

function joined(
  sequence: Yielding<unknown>,
  method: 'innerJoin' | 'leftJoin' | 'crossJoin',
  other: unknown,
  leftSelector: unknown,
  rightSelector: unknown,
  transform: unknown,
): unknown {
  const leftKey = selectorOf(method, 'leftSelector', leftSelector as Visitor);
  const rightKey = selectorOf(method, 'rightSelector', rightSelector as Visitor);
  if (transform !== undefined) checkFunction(method, 'transform', transform);
  const combine = transform as ((...pair: Pair) => unknown) | undefined;
  const entries = entriesOf(method, other);
  const open = otherSource(sequence, method, 'other', entries ?? other);

  return chain(sequence, (isAsync): Behaviour[] => {
    const index = new KeyIndex();
    const groups: unknown[][] = [];
    const indexing = consuming(
      entries ? (entry) => rightKey((entry as Pair)[1], (entry as Pair)[0] as number) : rightKey,
      (key, position, element) => {
        if (isMissing(key)) return;
        checkListSize(method, position + 1);
        const group = (groups[index.claim(key, groups.length, method)] ??= []);
        group.push(entries ? (element as Pair)[1] : element);
      },
    );
    const side = new Run(open(), [new Stage(indexing)], isAsync);
    const stages: Behaviour[] = [
      {
        side,
        callback: (_, position) => position === 0 && readAll(side, () => undefined),
        accept: (value) => value,
      },
      {
        callback: leftKey,
        accept(value, key) {
          const id = index.get(key, method);
          if (id < 0) return method === 'leftJoin' ? [value, undefined] : SKIP;
          const rights = groups[id];
          return rights.length === 1 ? [value, rights[0]] : new PairFeed(value, rights);
        },
      },
    ];
    return combine ? [...stages, { callback: (pair) => combine(...(pair as Pair)) }] : stages;
  });
}

/** The entries of a keyed `other`, whose selector needs its keys. */
function entriesOf(method: string, other: unknown): Iterable<Pair> | undefined {
  const isRecord = isPlainObject(other) && !isIterable(other) && !isAsyncIterable(other);
  const source = isMap(other) || isRecord ? wrap(storageFrom(method, 'other', other)) : other;
  if (!isCollection(source) || !isKeyed(source)) return undefined;
  return { [Symbol.iterator]: () => source.entries() };
}
