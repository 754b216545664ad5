// The keyed results behind the lazy Group family and its `…To` forms.
import type { Collection } from '../../collection/collection.js';
import { keyedOver } from '../../operations/aggregate.js';
import { KeyIds } from '../../rules/key-ids.js';
import { keySelectorOf, optionalSelectorOf, selectorOf } from '../../rules/selectors.js';
import { checkPair } from '../../support/checks.js';
import { HeapGuard } from '../../support/heap.js';
import { checkKeyedSize } from '../../support/limits.js';
import { Pile } from '../../support/long-arrays.js';
import type { Ending } from '../runtime/lazy.js';
import type { Behaviour, Visitor } from '../runtime/run.js';
import { consuming, gathering, type SavedSelector } from './basics.js';

/** Stages that pass each element's key to `take`, then emit its value or transformed value. */
function keying(
  method: string,
  selector: unknown,
  valueTransform: unknown,
  take: (key: unknown) => void,
): Behaviour[] {
  const keyOf = keySelectorOf(method, 'selector', selector as Visitor);
  const valueOf = optionalSelectorOf(method, 'valueTransform', valueTransform as Visitor);
  return [{ callback: keyOf, accept: (value, key) => (take(key), value) }, { callback: valueOf }];
}

export function grouping(
  method: string,
  selector: unknown,
  valueTransform: unknown,
  group: (list: Collection<never>, key: SavedSelector) => unknown,
): Ending {
  const keys = new Pile<never>(method);
  const { stages, result } = gathering(method, [], (list) =>
    group(list, (_, position) => keys.values[position]),
  );
  const savingKeys = keying(method, selector, valueTransform, (key) => keys.push(key as never));
  return { stages: [...savingKeys, ...stages], result };
}

/** Collects the entries of a keyed result. The last value of a repeated key wins. */
class Entries {
  private readonly distinct: KeyIds;
  private readonly values: unknown[] = [];
  private readonly guard: HeapGuard;

  constructor(private readonly method: string) {
    this.distinct = new KeyIds(method, 0);
    this.guard = new HeapGuard(method);
  }

  set(key: unknown, value: unknown): void {
    const id = this.distinct.idOf(key);
    checkKeyedSize(this.method, id + 1);
    if (id === this.values.length) this.guard.keep(value, id);
    this.values[id] = value;
  }

  readonly result = (): unknown => keyedOver(this.distinct, () => this.values);
}

export function associating(method: string, transform: unknown): Ending {
  const entries = new Entries(method);
  const stage = consuming(selectorOf(method, 'transform', transform as Visitor), (pair) => {
    checkPair(method, 'the result of transform', pair);
    const [key, value] = pair as unknown[];
    entries.set(key, value);
  });
  return { stages: [stage], result: entries.result };
}

export function associatingBy(method: string, selector: unknown, valueTransform: unknown): Ending {
  const entries = new Entries(method);
  let current: unknown;
  const stages = keying(method, selector, valueTransform, (key) => (current = key));
  return {
    stages: [...stages, consuming(undefined, (value) => entries.set(current, value))],
    result: entries.result,
  };
}
