// What a collection holds, in fields that nothing outside this file can reach.
import type { Collection } from '../collection/collection.js';
import { sizes } from '../engine/thresholds.js';
import type { Validator } from '../rules/validator.js';
import { copyToArray } from '../storage/arrays.js';
import { LazyList, type Contents } from '../storage/contents.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Storage } from '../storage/storage.js';
import { storageFor } from '../storage/view.js';
import type { AnyBase, CollectionBase } from './base.js';
import { FACE, faceOf, OWNER, showThrough, type Faced, type Shown } from './face.js';
import { isForeign } from './identity.js';

/** Where a short group lies in a bundle, an array that it shares with its neighbours until its first use. */
export const spanOf = (start: number, size: number): number => (start << 15) | size;

// The forms of contents. Testing a number is faster than testing a class. From 1 up, it is a span.
const [ARRAY, STORAGE, LAZY] = [-1, -2, -3];
/** Made with no values and not used since. A cloner may have given it another collection's face. */
const UNUSED = -4;

const formOf = (contents: Contents<unknown, unknown>): number =>
  Array.isArray(contents) ? ARRAY : contents instanceof LazyList ? LAZY : STORAGE;

/** Its constructor returns its argument, so that a subclass's fields go onto that object. */
class Existing {
  constructor(object: object) {
    return object;
  }
}

// Not fields of CollectionBase: its declaration would say `#private`, and no mapped type would fit it.
class State<V, K> extends Existing {
  #contents: Contents<V, K>;
  #form: number;
  #validator: Validator | undefined;

  constructor(collection: object, contents: Contents<V, K>, form: number) {
    super(collection);
    this.#contents = contents;
    this.#form = form;
  }

  static of<V, K>(collection: CollectionBase<V, K>): State<V, K> {
    const state = collection as unknown as State<V, K>;
    try {
      // V8 would make a call of `#form in state`.
      if (state.#form !== UNUSED) return state;
    } catch {
      // It has no state of its own.
    }
    return State.recovered(collection);
  }

  /** The state of a clone, of a user's Proxy, or of a collection from another copy of the package. */
  private static recovered<V, K>(collection: CollectionBase<V, K>): State<V, K> {
    if (isForeign(collection)) {
      const foreign = collection as Collection<V, K>;
      const keys = foreign.isPacked() ? undefined : foreign.keys().toArray();
      return new State({}, storageFor(foreign.toArray(), keys), STORAGE);
    }
    // A Proxy or a shallow clone has the original's face. A deep clone has a copy of what that showed.
    const face = (collection as Faced)[FACE] as Shown<V, K> & {
      [OWNER]?: () => CollectionBase<V, K>;
    };
    const owner = face[OWNER]?.();
    if (owner !== undefined && owner !== collection) return State.of(owner);
    const contents = owner
      ? storageFor<V, K>([], undefined)
      : storageFor(face.values.slice(), face.keys?.slice());
    if (!owner) Reflect.set(collection, FACE, faceOf(collection));
    const state = collection as unknown as State<V, K>;
    if (!(#form in collection)) return new State(collection, contents, STORAGE);
    state.#contents = contents;
    state.#form = STORAGE;
    return state;
  }

  /** What the collection holds. A lazy list stays lazy. */
  static readonly contentsOf = <V, K>(collection: CollectionBase<V, K>): Contents<V, K> => {
    const state = State.of(collection);
    if (state.#form < 0) return state.#contents;
    const array = State.arrayOf(collection);
    state.#form = ARRAY;
    return (state.#contents = array);
  };

  static readonly setContents = <V, K>(
    collection: CollectionBase<V, K>,
    contents: Contents<V, K>,
  ): void => {
    const state = State.of(collection);
    state.#contents = contents;
    state.#form = formOf(contents);
  };

  /** Makes the storage on first use. */
  static readonly storageOf = <V, K>(collection: CollectionBase<V, K>): Storage<V, K> => {
    const state = State.of(collection);
    if (state.#form === STORAGE) return state.#contents as Storage<V, K>;
    let contents = State.contentsOf(collection);
    if (state.#form === LAZY) contents = (contents as LazyList<V>).materialize() as Contents<V, K>;
    if (Array.isArray(contents)) {
      const storage = new ListStorage(contents);
      // `shortArrayOf` may have handed it out.
      if (contents.length <= sizes.short) storage.pinForever();
      contents = storage as unknown as Storage<V, K>;
    }
    state.#form = STORAGE;
    return (state.#contents = contents as Storage<V, K>);
  };

  static readonly isKeyed = (collection: AnyBase): boolean => {
    const state = State.of(collection);
    if (state.#form === STORAGE)
      return (state.#contents as Storage<unknown, unknown>).keys !== undefined;
    return state.#form === LAZY && (state.#contents as LazyList<unknown>).isKeyed === true;
  };

  static readonly sizeOf = (collection: AnyBase): number => {
    const state = State.of(collection);
    const contents = state.#contents;
    const form = state.#form;
    if (form === STORAGE) return (contents as Storage<unknown, unknown>).size;
    if (form === ARRAY) return (contents as unknown[]).length;
    if (form === LAZY) return (contents as LazyList<unknown>).size;
    return form & 0x7fff;
  };

  /** A new array of the values. */
  static readonly arrayOf = <V, K>(collection: CollectionBase<V, K>, method = 'toArray'): V[] => {
    const state = State.of(collection);
    const contents = state.#contents;
    const form = state.#form;
    if (form === ARRAY) return (contents as V[]).slice();
    if (form === LAZY) return (contents as LazyList<V>).toArray(0, (contents as LazyList<V>).size);
    if (form > 0) return (contents as V[]).slice(form >> 15, (form >> 15) + (form & 0x7fff));
    const size = (contents as Storage<V, K>).open(method);
    return copyToArray((contents as Storage<V, K>).values, 0, size, method);
  };

  /**
   * The array of a plain list, if it has at most `maxSize` elements, which is at most `sizes.short`. The
   * caller needs no pin of its own, because the next write goes to a copy.
   */
  static readonly shortArrayOf = <V, K>(
    collection: CollectionBase<V, K>,
    maxSize: number,
  ): readonly V[] | undefined => {
    const state = State.of(collection);
    const form = state.#form;
    if (form === STORAGE) {
      const storage = state.#contents as Storage<V, K>;
      const { values, size } = storage;
      if (size > maxSize || storage.keys || storage.index) return undefined;
      if (!Array.isArray(values) || values.length > size) return undefined;
      storage.pinForever();
      return values as V[];
    }
    if (form === LAZY) return undefined;
    const array = (form === ARRAY ? state.#contents : State.contentsOf(collection)) as V[];
    return array.length <= maxSize ? array : undefined;
  };

  static readonly validatorOf = (collection: AnyBase): Validator | undefined =>
    State.of(collection).#validator;

  static readonly setValidator = (collection: AnyBase, validator: Validator): void => {
    State.of(collection).#validator = validator;
  };
}

export const { contentsOf, setContents, storageOf, isKeyed, sizeOf, arrayOf, shortArrayOf } = State;
export const { validatorOf, setValidator } = State;

/** Makes `collection` hold `contents`, or one `span` of them, or nothing yet. */
export function giveState<V, K>(
  collection: CollectionBase<V, K>,
  contents?: Contents<V, K>,
  span?: number,
): void {
  (collection as Faced)[FACE] = faceOf(collection);
  const form = span || (contents ? formOf(contents) : UNUSED);
  new State(collection, contents ?? [], form);
}

showThrough({
  isKeyed,
  values: arrayOf,
  keys(collection) {
    const storage = storageOf(collection);
    storage.closeGaps();
    return [...(storage.keys ?? [])];
  },
});
