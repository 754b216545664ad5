import { SKIP, type Feed } from '../../io/feed.js';
import { KeyIndex } from '../../rules/key-index.js';
import { keySelectorOf } from '../../rules/selectors.js';
import { HeapGuard } from '../../support/heap.js';
import type { Step, Yielding } from '../runtime/lazy.js';
import type { Behaviour, Visitor } from '../runtime/run.js';
import { readAll } from './basics.js';
import { skippingRepeats } from './filter.js';
import { keyedSide } from './join.js';

export function appending(open: () => Feed): Behaviour {
  const side = open();
  return { side, flush: () => side };
}

/** Loads `other` at the first element, then keeps the elements in it (`wanted`) or not in it. */
export function matching(
  method: string,
  open: () => Feed,
  wanted: boolean,
  byPosition = false,
): Behaviour {
  const side = open();
  const index = new KeyIndex(new HeapGuard(method));
  return {
    side,
    callback: (_, position) =>
      position === 0 && readAll(side, (value) => index.set(value, 0, method)),
    accept: (value, _, position) =>
      index.get(byPosition ? position : value, method) >= 0 === wanted ? value : SKIP,
  };
}

export function distinctMatching(method: string, open: () => Feed, wanted: boolean): Behaviour[] {
  return [matching(method, open, wanted), skippingRepeats(method)];
}

export function matchingBy(
  sequence: Yielding<unknown>,
  method: 'minusBy' | 'intersectBy',
  other: unknown,
  selector: unknown,
  otherSelector = selector,
): Step {
  const callback = keySelectorOf(method, 'selector', selector as Visitor);
  const otherKeyOf = keySelectorOf(method, 'otherSelector', otherSelector as Visitor);
  const readOther = keyedSide(sequence, method, other, otherKeyOf);
  return () => {
    const index = new KeyIndex(new HeapGuard(method));
    const accept = (value: unknown, key: unknown): unknown => {
      const isHeld = index.get(key, method) >= 0;
      if (method === 'minusBy') return isHeld ? SKIP : value;
      if (!isHeld) return SKIP;
      index.set(key, -1, method);
      return value;
    };
    return [readOther((key) => index.set(key, 0, method)), { callback, accept }];
  };
}
