import type { Collection } from '../../collection/collection.js';
import { wrap } from '../../operations/access.js';
import type { Criterion } from '../../rules/comparators.js';
import { KeyIndex } from '../../rules/key-index.js';
import { Leader } from '../../rules/leader.js';
import { selectorOf } from '../../rules/selectors.js';
import type { Total } from '../../rules/total.js';
import { KeyedStorage } from '../../storage/keyed-storage.js';
import { checkKeyedSize } from '../../support/limits.js';
import type { Ending } from '../runtime/lazy.js';
import type { Behaviour, Visitor } from '../runtime/run.js';
import { consuming } from './basics.js';

/** The keys that one run has met, and a state for each. */
class KeyedStates<S> {
  readonly keys: unknown[] = [];
  readonly states: S[] = [];
  /** Which of them the element now in the stages has. */
  current = 0;
  private readonly index = new KeyIndex();

  constructor(
    private readonly method: string,
    private readonly create: () => S,
  ) {}

  stage(keyOf: Visitor | undefined): Behaviour {
    return { callback: keyOf, accept: (value, key) => (this.enter(key), value) };
  }

  toCollection<R>(figures: R[]): Collection<R, unknown> {
    return wrap(new KeyedStorage(this.keys, figures, this.index));
  }

  private enter(key: unknown): void {
    this.current = this.index.claim(key, this.keys.length, this.method);
    if (this.current < this.keys.length) return;
    checkKeyedSize(this.method, this.keys.push(key));
    this.states.push(this.create());
  }
}

export function foldingByKey<A>(
  method: string,
  keyOf: Visitor | undefined,
  initial: A,
  op: (accumulator: A, value: never, position: number) => unknown,
): { stages: Behaviour[]; result: () => Collection<A, unknown> } {
  const groups = new KeyedStates(method, () => initial);
  const { states } = groups;
  const folding = consuming(
    (value, position) => op(states[groups.current], value as never, position),
    (result) => (states[groups.current] = result as A),
  );
  return { stages: [groups.stage(keyOf), folding], result: () => groups.toCollection(states) };
}

export function tallying<T extends Total | Leader>(
  method: string,
  keyOf: Visitor,
  selector: unknown,
  create: () => T,
  figureOf: (tally: T) => unknown,
): Ending {
  const groups = new KeyedStates(method, create);
  const adding = consuming(selectorOf(method, 'selector', selector as Visitor), (value, position) =>
    groups.states[groups.current].add(value, position),
  );
  return {
    stages: [groups.stage(keyOf), adding],
    result: () => groups.toCollection(groups.states.map(figureOf)),
  };
}

export function leadingByKey(keyOf: Visitor, criterion: Criterion<never, number>): Ending {
  const { method, selector, ordering } = criterion;
  const create = (): Leader => new Leader(ordering, method);
  return tallying(method, keyOf, selector, create, (leader) => leader.value);
}
