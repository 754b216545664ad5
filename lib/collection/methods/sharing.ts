/// <reference lib="esnext.disposable" preserve="true" />
import { emptied, read, takeOver } from '../../core/access.js';
import { CollectionBase, type Holding, type Listed } from '../../core/base.js';
import { isKeyed, storageOf } from '../../core/state.js';
import { isNative } from '../../engine/engine.js';
import { checkKind } from '../../operations/writes.js';
import { sharedArrayOf, sharedStorage, tokenFor } from '../../storage/shared-memory.js';
import type { SharedToken } from '../../storage/shared-token.js';
import { typedArrayName } from '../../storage/typed-arrays.js';

/**
 * The result of `storageInfo()`, which describes how a collection currently stores its elements.
 */
export type StorageInfo = {
  /** The type of storage: `'array'`, `'keyed'`, or the name of a typed array class. */
  readonly kind: 'array' | 'keyed' | `${string}Array`;
  /**
   * The number of collections that share the storage. A collection that was discarded without
   * `dispose()` still counts.
   */
  readonly refCount: number;
  /** Whether the elements are still in the array that you passed to `Collection.init`. */
  readonly borrowed: boolean;
  /** Whether `refCount` is kept by a C++ handle. Storage gets a handle when it is first shared. */
  readonly native: boolean;
  /** The indexed paths. The property is absent if the collection has no index. */
  readonly indexedOn?: string[];
};

export class SharingMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Empties the collection in place and releases its share of the storage. Once only one collection
   * uses that storage, it can write without making a copy. Calling `dispose` is optional: the
   * garbage collector frees the memory either way.
   *
   * @example
   * const list = Collection.of(1, 2);
   * list.dispose();
   * list.size; // => 0
   */
  dispose(): void {
    emptied(this, 'dispose');
  }

  /**
   * Calls `dispose()`, which empties the collection and releases its share of the storage. A
   * `using` declaration calls this method at the end of its block.
   *
   * @example
   * const list = Collection.of(1, 2);
   * list[Symbol.dispose]();
   * list.size; // => 0
   */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /**
   * Returns a token for this list of numbers, which any thread can pass to `Collection.attach` to
   * read the list. The first call copies the numbers to shared memory. Later calls reuse that
   * memory until the list is changed.
   *
   * Throws `ERR_KOLLECT_WRONG_KIND` on a keyed collection, and `ERR_KOLLECT_NOT_A_NUMBER` if a
   * value is not a number.
   *
   * @example
   * const token = Collection.of(1, 2.5).share();
   * Collection.attach(structuredClone(token)).sum(); // => 3.5
   */
  share<Key = number>(this: Holding<number> & Listed<Key>): SharedToken;
  share(this: Holding<number>): SharedToken {
    checkKind('share', 'a collection of numbers', this, 'list');
    const typed = read(this, 'share', sharedArrayOf);
    const { isBorrowed, values } = storageOf(this);
    // A borrower goes on showing its owner's writes.
    if (!isBorrowed && values !== typed)
      takeOver(this as CollectionBase<number, number>, sharedStorage(typed));
    return tokenFor(typed);
  }

  /**
   * Returns a description of how the collection currently stores its elements, for tests and
   * performance tuning.
   *
   * @example
   * const info = Collection.init(new Int32Array(4)).storageInfo();
   * info; // => { kind: 'Int32Array', refCount: 1, borrowed: true, native: false }
   */
  storageInfo(): StorageInfo {
    const { values, handle, isBorrowed, index } = storageOf(this);
    const kind = isKeyed(this) ? 'keyed' : (typedArrayName(values) ?? 'array');
    return {
      kind: kind as StorageInfo['kind'],
      refCount: handle?.refCount() ?? 1,
      borrowed: isBorrowed,
      native: isNative && handle !== undefined,
      ...(index && { indexedOn: [...index.paths] }),
    };
  }
}
