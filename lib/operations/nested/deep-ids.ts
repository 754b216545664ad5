import { keyOfValue } from '../../rules/defined-keys.js';
import { KeyIndex } from '../../rules/key-index.js';
import { checkDepth } from '../../support/limits.js';
import { WideMap } from '../../support/wide-map.js';
import { elementsOf, entriesOf, nestedKindOf } from './nested-kinds.js';

const UNFINISHED = -1;

/** Assigns deeply equal values the same id, so that two Sets are compared without trying each pair. */
export class DeepIds {
  private readonly leaves = new KeyIndex();
  private readonly structures = new KeyIndex();
  private readonly known = new WideMap();
  private next = 0;

  constructor(private readonly method: string) {}

  /** The ids of `members`, in ascending order. `depth` is that of the members. */
  ofMembers(members: Iterable<unknown>, depth: number): number[] {
    const ids: number[] = [];
    for (const member of members) ids.push(this.of(member, depth));
    return ids.sort((a, b) => a - b);
  }

  private of(value: unknown, depth: number): number {
    const { method } = this;
    value = keyOfValue(value, method);
    const kind = nestedKindOf(value);
    if (kind === 'leaf') return this.claim(this.leaves, value);
    const known = this.known.get(value);
    checkDepth(method, known === UNFINISHED ? Infinity : depth);
    if (known !== undefined) return known;

    this.known.set(value, UNFINISHED);
    let parts: unknown[] = [];
    if (kind === 'set') {
      parts = this.ofMembers(value as Set<unknown>, depth + 1);
    } else if (kind === 'list') {
      const values = elementsOf(method, value as object);
      for (let i = 0, { length } = values; i < length; i++)
        parts.push(this.of(values[i], depth + 1));
    } else {
      const { keys, values } = entriesOf(method, value as object);
      const pairs: number[][] = [];
      for (let i = 0; i < keys.length; i++)
        pairs.push([this.claim(this.leaves, keys[i]), this.of(values[i], depth + 1)]);
      parts = pairs.sort((a, b) => a[0] - b[0]);
    }
    const id = this.claim(this.structures, [kind, parts]);
    this.known.set(value, id);
    return id;
  }

  private claim(index: KeyIndex, key: unknown): number {
    const id = index.claim(key, this.next, this.method);
    if (id === this.next) this.next++;
    return id;
  }
}
