/// <reference lib="esnext.disposable" preserve="true" />
import { emptied, read, takeOver } from '../../core/access.js';
import { CollectionBase, type Holding, type Listed } from '../../core/base.js';
import { isKeyed, storageOf } from '../../core/state.js';
import { isNative } from '../../engine/engine.js';
import { checkKind } from '../../operations/writes.js';
import { sharedArrayOf, sharedStorage, tokenFor } from '../../storage/shared-memory.js';
import type { SharedToken } from '../../storage/shared-token.js';
import { typedArrayName } from '../../storage/typed-arrays.js';

/** How a collection holds its elements at the moment. */
export type StorageInfo = {
  /** `'array'`, `'keyed'`, or the name of a typed array. */
  readonly kind: 'array' | 'keyed' | `${string}Array`;
  /** How many collections share the storage. One that was dropped without `dispose()` counts. */
  readonly refCount: number;
  /** Whether the elements are still in the caller's own array. */
  readonly borrowed: boolean;
  /** Whether the C++ handle holds the count. Storage gets a handle when it is first shared. */
  readonly native: boolean;
  /** The paths of an indexed list. Other collections lack it. */
  readonly indexedOn?: string[];
};

export class SharingMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Empties the collection and ends its share of the storage, which spares the last sharer a copy.
   * The garbage collector frees memory with or without it.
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
   * Does what `dispose()` does, at the end of a `using` block.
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
   * Gives a token that opens this list of numbers in any thread, through `Collection.attach`. The
   * first call copies the numbers to shared memory, and later ones reuse that until there is a write.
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
   * Describes the storage, for tests and tuning.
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
