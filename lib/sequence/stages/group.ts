// The keyed results behind the lazy Group family and its `…To` forms.
import type { Collection } from '../../collection/collection.js';
import { wrap } from '../../operations/access.js';
import { keySelectorOf, optionalSelectorOf, selectorOf } from '../../rules/selectors.js';
import { KeyedStorage } from '../../storage/keyed-storage.js';
import { checkPair } from '../../support/checks.js';
import { Pile } from '../../support/long-arrays.js';
import type { Ending } from '../runtime/lazy.js';
import type { Behaviour, Visitor } from '../runtime/run.js';
import { consuming, gathering, type Recalled } from './basics.js';

/** Stages that give each element's key to `take`, and then pass on its value or transformed value. */
function keying(
  method: string,
  selector: unknown,
  valueTransform: unknown,
  take: (key: unknown) => void,
): Behaviour[] {
  return [
    {
      callback: keySelectorOf(method, 'selector', selector as Visitor),
      accept: (value, key) => (take(key), value),
    },
    {
      callback: optionalSelectorOf(method, 'valueTransform', valueTransform as Visitor | undefined),
    },
  ];
}

export function grouping(
  method: string,
  selector: unknown,
  valueTransform: unknown,
  group: (list: Collection<never>, key: Recalled) => unknown,
): Ending {
  const keys = new Pile<never>(method);
  const { stages, result } = gathering(method, [], (list) =>
    group(list, (_, position) => keys.values[position]),
  );
  return {
    stages: [
      ...keying(method, selector, valueTransform, (key) => keys.push(key as never)),
      ...stages,
    ],
    result,
  };
}

export function associating(method: string, transform: unknown): Ending {
  const entries = new KeyedStorage<unknown, unknown>([], []);
  const stage = consuming(selectorOf(method, 'transform', transform as Visitor), (pair) => {
    checkPair(method, 'the result of transform', pair);
    const [key, value] = pair as unknown[];
    entries.set(key, value, method);
  });
  return { stages: [stage], result: () => wrap(entries) };
}

export function associatingBy(method: string, selector: unknown, valueTransform: unknown): Ending {
  const entries = new KeyedStorage<unknown, unknown>([], []);
  let current: unknown;
  const stages = keying(method, selector, valueTransform, (key) => (current = key));
  return {
    stages: [...stages, consuming(undefined, (value) => entries.set(current, value, method))],
    result: () => wrap(entries),
  };
}
