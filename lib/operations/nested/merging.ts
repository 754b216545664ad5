import { isComposite } from '../../rules/equality.js';
import { KeyIndex } from '../../rules/key-index.js';
import { keyText } from '../../rules/key-text.js';
import { wrongType } from '../../support/errors.js';
import { isMap } from '../../support/kinds.js';
import { checkDepth, checkKeyedSize } from '../../support/limits.js';
import { canCopy } from '../../support/object-copy.js';
import { isCollection } from '../base.js';
import { copyContainer, putChild } from './container-copies.js';
import { childrenOf, isRecord, isTable, ownChild, type Children } from './containers.js';

const METHOD = 'mergeDeep';

/** What to lay over one record. All are drawn up, and the limits checked, before any is carried out. */
class Overlay {
  readonly keys: unknown[] = [];
  /** An Overlay stands where both sides hold a record. */
  readonly values: unknown[] = [];
  /** Endless until it is complete, so that a cycle is too deep at once. */
  height = Infinity;
  private result: object | undefined = undefined;

  constructor(readonly under: object) {}

  applyTo(target: object): object {
    const { keys, values } = this;
    for (let i = 0; i < keys.length; i++) {
      let value = values[i];
      if (value instanceof Overlay)
        value = value.result ??= value.applyTo(copyContainer(value.under, METHOD));
      putChild(target, keys[i], value, METHOD);
    }
    return target;
  }
}

/** Gives each pair of records one Overlay, so that parts which both sides share stay shared. */
class Planner {
  private readonly overlays = new Map<object, Map<object, Overlay>>();
  /** In all the nested records together: one that is shared is copied for each of its partners. */
  private entries = 0;

  fill(overlay: Overlay, { keys, values }: Children, depth: number): Overlay {
    const keyIn = keyMatcher(overlay.under);
    let height = 0;
    for (let i = 0; i < values.length; i++) {
      const key = keyIn(keys === undefined ? i : keys[i]);
      const over = values[i];
      const under = isRecord(over) ? ownChild(overlay.under, key, METHOD) : undefined;
      const inner = isRecord(under) ? this.overlayFor(under, over as object, depth + 1) : undefined;
      height = Math.max(height, inner?.height ?? 0);
      overlay.keys.push(key);
      overlay.values.push(inner ?? over);
    }
    overlay.height = height + 1;
    return overlay;
  }

  private overlayFor(under: object, over: object, depth: number): Overlay {
    const partners = this.overlays.get(under) ?? new Map<object, Overlay>();
    const known = partners.get(over);
    checkDepth(METHOD, depth - 1 + (known?.height ?? 1));
    if (known !== undefined) return known;

    if (!isCollection(under) && !canCopy(under)) {
      throw wrongType(METHOD, 'each Map that is merged into', 'free of private state', under);
    }
    const children = childrenOf(over, METHOD);
    const held = isTable(under) ? under.size : Object.keys(under).length;
    checkKeyedSize(METHOD, (this.entries += Math.max(held, children.values.length, 1)));
    const overlay = new Overlay(under);
    this.overlays.set(under, partners.set(over, overlay));
    return this.fill(overlay, children, depth);
  }
}

/** Lays `children` over `target`, which no one else holds yet. What it contains is not changed. */
export function mergeInto(target: object, children: Children): void {
  new Planner().fill(new Overlay(target), children, 1).applyTo(target);
}

/** Gives a function from a key of the other side to the key that it has in `target`. */
function keyMatcher(target: object): (key: unknown) => unknown {
  if (isCollection(target)) return (key) => key;
  if (!isMap(target)) return (key) => (typeof key === 'symbol' ? key : keyText(METHOD, key));
  // A Map alone would tell equal Dates and arrays apart.
  const composites: unknown[] = [...target.keys()].filter(isComposite);
  if (composites.length === 0) return (key) => key;
  const index = new KeyIndex();
  composites.forEach((key, i) => index.claim(key, i, METHOD));
  return (key) => (target.has(key) ? key : (composites[index.get(key, METHOD)] ?? key));
}
