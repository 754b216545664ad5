import { isCollection } from '../../core/identity.js';
import { isRecordSource } from '../../core/sources.js';
import { isKeyed } from '../../core/state.js';
import { keyOfValue } from '../../rules/defined-keys.js';
import { equal } from '../../rules/equality.js';
import { lookAtKey } from '../../rules/key-warnings.js';
import { elementOf } from '../../storage/array-kind.js';
import type { Storage } from '../../storage/storage.js';
import { isIterable, isMap, isObject, isPlainObject } from '../../support/kinds.js';
import { checkDepth } from '../../support/limits.js';
import { DeepIds } from './deep-ids.js';
import { elementsOf, entriesOf, nestedKindOf } from './nested-kinds.js';

/** Cycle detection starts past this depth, so most data pays nothing for it. */
const UNWATCHED_DEPTH = 4;
/** A pair that took this many steps is cached, since shared parts can expand exponentially. */
const MIN_CACHED_STEPS = 256;

/** The kind of collection that `init` would create from `source`, if it accepts it. */
export function sourceKindOf(source: unknown): 'list' | 'keyed' | undefined {
  if (isCollection(source)) return isKeyed(source) ? 'keyed' : 'list';
  if (isMap(source)) return 'keyed';
  if (isIterable(source)) return 'list';
  return isRecordSource(source) ? 'keyed' : undefined;
}

/** The state of one comparison. `depth` is the nesting level of the values, starting at 1. */
export class DeepComparison {
  private steps = 0;
  private entered: Set<object> | undefined = undefined;
  private proven: Map<object, Set<object>> | undefined = undefined;
  private ids: DeepIds | undefined = undefined;

  constructor(private readonly method: string) {}

  values(a: unknown, b: unknown, depth = 1): boolean {
    const { method } = this;
    const start = this.steps++;
    a = keyOfValue(a, method);
    b = keyOfValue(b, method);
    if (a === b || !isObject(a) || !isObject(b)) return equal(a, b, method);
    const kind = nestedKindOf(a);
    if (kind !== nestedKindOf(b)) return false;
    if (kind === 'leaf') return (lookAtKey(a, method), equal(a, b, method));
    if (this.proven?.get(a)?.has(b)) return true;

    const entered = depth > UNWATCHED_DEPTH ? (this.entered ??= new Set()) : undefined;
    checkDepth(method, entered?.has(a) ? Infinity : depth);
    entered?.add(a);
    let same: boolean;
    if (kind === 'list') same = this.lists(elementsOf(method, a), elementsOf(method, b), depth + 1);
    else if (kind === 'set') same = this.sets(a as Set<unknown>, b as Set<unknown>, depth + 1);
    else if (isPlainObject(a) && isPlainObject(b)) same = this.records(a, b, depth + 1);
    else same = this.entries(entriesOf(method, a), entriesOf(method, b), depth + 1);
    entered?.delete(a);

    if (same && this.steps - start >= MIN_CACHED_STEPS) {
      this.proven ??= new Map();
      this.proven.set(a, (this.proven.get(a) ?? new Set<object>()).add(b));
      this.steps = start + 1;
    }
    return same;
  }

  lists(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth = 1): boolean {
    const { length } = a;
    if (length !== b.length) return false;
    for (let i = 0; i < length; i++)
      if (!this.values(elementOf(a, i), elementOf(b, i), depth)) return false;
    return true;
  }

  /** Both are keyed and have no gaps. */
  entries(a: Storage<unknown, unknown>, b: Storage<unknown, unknown>, depth = 1): boolean {
    if (a.size !== b.size) return false;
    const [keys, otherKeys] = [a.keys as unknown[], b.keys as unknown[]];
    for (let i = 0; i < keys.length; i++) {
      // Keys in the same order need no index.
      const slot = keys[i] === otherKeys[i] ? i : b.slotOf(keys[i], this.method);
      if (slot < 0 || !this.values(a.values[i], b.values[slot], depth)) return false;
    }
    return true;
  }

  private records(a: Record<string, unknown>, b: Record<string, unknown>, depth: number): boolean {
    const [names, otherNames] = [Object.keys(a), Object.keys(b)];
    if (names.length !== otherNames.length) return false;
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      const isShared =
        name === otherNames[i] || Object.prototype.propertyIsEnumerable.call(b, name);
      if (!isShared || !this.values(a[name], b[name], depth)) return false;
    }
    return true;
  }

  private sets(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>, depth: number): boolean {
    if (a.size !== b.size) return false;
    this.steps += a.size;
    const onlyInA = [...a].filter((member) => !b.has(member));
    if (onlyInA.length === 0) return true;
    const onlyInB = [...b].filter((member) => !a.has(member));
    const ids = (this.ids ??= new DeepIds(this.method));
    return this.lists(ids.ofMembers(onlyInA, depth), ids.ofMembers(onlyInB, depth));
  }
}
