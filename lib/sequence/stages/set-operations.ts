import { KeyIndex } from '../../rules/key-index.js';
import { SKIP, type Behaviour, type Feed } from '../runtime/run.js';
import { readAll } from './basics.js';

export function appending(open: () => Feed): Behaviour {
  const side = open();
  return { side, flush: () => side };
}

/** Reads `other` whole at the first element, and then keeps what it has (`wanted`) or lacks. */
export function matching(
  method: string,
  open: () => Feed,
  wanted: boolean,
  byPosition = false,
): Behaviour {
  const side = open();
  const index = new KeyIndex();
  return {
    side,
    callback: (_, position) =>
      position === 0 && readAll(side, (value) => index.set(value, 0, method)),
    accept: (value, _, position) =>
      index.get(byPosition ? position : value, method) >= 0 === wanted ? value : SKIP,
  };
}
