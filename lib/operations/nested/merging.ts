import { isCollection } from '../../core/identity.js';
import { keyGeneration } from '../../rules/defined-keys.js';
import { isComposite } from '../../rules/equality.js';
import { KeyIndex } from '../../rules/key-index.js';
import { countNames, keyText } from '../../rules/key-text.js';
import { wrongType } from '../../support/errors.js';
import { HeapGuard } from '../../support/heap.js';
import { isMap } from '../../support/kinds.js';
import { checkDepth, checkKeyedSize, checkNameCount, MAX_NAMES } from '../../support/limits.js';
import { canCopy } from '../../support/object-copy.js';
import { copyContainer, putChild } from './container-copies.js';
import { ABSENT, childrenOf, isRecord, isTable, ownChild, type Children } from './containers.js';
import type { Resolver } from './nested-types.js';

const METHOD = 'mergeDeep';

/** Pending writes to one record. All are planned, and the limits checked, before any is applied. */
class Overlay {
  readonly keys: unknown[] = [];
  /** The value is an Overlay where both sides hold a record. */
  readonly values: unknown[] = [];
  /** Infinite until it is complete, so that a cycle fails the depth check at once. */
  height = Infinity;
  private result: object | undefined = undefined;

  constructor(readonly under: object) {}

  applyTo(target: object): object {
    const { keys, values } = this;
    for (let i = 0; i < keys.length; i++) {
      let value = values[i];
      if (value instanceof Overlay) {
        value = value.result ??= value.applyTo(copyContainer(value.under, METHOD));
      }
      putChild(target, keys[i], value, METHOD);
    }
    return target;
  }
}

/** Creates one Overlay for each pair of records, so that shared parts stay shared. */
class Planner {
  private readonly overlays = new Map<object, Map<object, Overlay>>();
  /** The total over all nested records. A shared record counts once for each merge into it. */
  private entries = 0;
  private readonly guard = new HeapGuard(METHOD);
  private readonly steps: unknown[] = [];

  constructor(private readonly resolve: Resolver | undefined) {}

  fill(overlay: Overlay, { keys, values }: Children, depth: number): Overlay {
    const keyIn = keyMatcher(overlay.under);
    let height = 0;
    for (let i = 0; i < values.length; i++) {
      const key = keyIn(keys === undefined ? i : keys[i]);
      const over = values[i];
      const { resolve, steps } = this;
      const under = resolve || isRecord(over) ? ownChild(overlay.under, key, METHOD) : ABSENT;
      steps.push(key);
      const inner =
        isRecord(under) && isRecord(over) ? this.overlayFor(under, over, depth + 1) : undefined;
      const value =
        inner ?? (resolve && under !== ABSENT ? resolve(under, over, steps.slice()) : over);
      steps.pop();
      height = Math.max(height, inner?.height ?? 0);
      overlay.keys.push(key);
      overlay.values.push(value);
    }
    overlay.height = height + 1;
    return overlay;
  }

  private overlayFor(under: object, over: object, depth: number): Overlay {
    const partners = this.overlays.get(under) ?? new Map<object, Overlay>();
    const known = partners.get(over);
    checkDepth(METHOD, depth - 1 + (known?.height ?? 1));
    // A resolver may return a different value for each path.
    if (known !== undefined && this.resolve === undefined) return known;

    if (!isCollection(under) && !canCopy(under)) {
      throw wrongType(METHOD, 'each Map to merge into', 'copyable (no private state)', under);
    }
    const children = childrenOf(over, METHOD);
    const held = isTable(under) ? under.size : Object.keys(under).length;
    checkKeyedSize(METHOD, (this.entries += Math.max(held, children.values.length, 1)));
    this.guard.keep(under);
    const overlay = new Overlay(under);
    this.overlays.set(under, partners.set(over, overlay));
    this.fill(overlay, children, depth);
    if (!isTable(under) && held + overlay.keys.length > MAX_NAMES) {
      const added = overlay.keys.filter((key) => !Object.hasOwn(under, key as string));
      checkNameCount(METHOD, countNames(Object.keys(under), METHOD) + countNames(added, METHOD));
    }
    return overlay;
  }
}

/** Merges `children` into `target`, which must be unshared. Nested containers are copied. */
export function mergeInto(target: object, children: Children, resolve?: Resolver): void {
  new Planner(resolve).fill(new Overlay(target), children, 1).applyTo(target);
}

/** Returns a function that maps a key from the other side to the matching key in `target`. */
function keyMatcher(target: object): (key: unknown) => unknown {
  if (isCollection(target)) return (key) => key;
  if (!isMap(target)) return (key) => (typeof key === 'symbol' ? key : keyText(METHOD, key));
  // A Map compares Dates and arrays by identity, and a defined key can equal any other key.
  const composites: unknown[] = [...target.keys()].filter(
    (key) => keyGeneration() > 0 || isComposite(key),
  );
  if (composites.length === 0) return (key) => key;
  const index = new KeyIndex();
  composites.forEach((key, i) => index.claim(key, i, METHOD));
  return (key) => {
    const position = target.has(key) ? -1 : index.get(key, METHOD);
    return position < 0 ? key : composites[position];
  };
}
