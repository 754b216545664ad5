// What a collection holds, in fields that nothing outside this file can reach.
import type { Collection } from '../collection/collection.js';
import { sizes } from '../engine/thresholds.js';
import type { Validator } from '../rules/validator.js';
import { Unbuilt } from '../storage/chunked-list.js';
import { ListStorage } from '../storage/list-storage.js';
import { storageFor, type Contents } from '../storage/rows.js';
import type { Storage } from '../storage/storage.js';
import { wrap } from './access.js';
import { isForeign, type AnyBase, type CollectionBase } from './base.js';
import { FACE, faceOf, OWNER, type Faced, type Shown } from './face.js';

// A `part` below 0 says that the contents have their array.
const STORAGE = -1;
/** A plain array, which gets its Storage when a method needs one. Most short results never do. */
const ARRAY = -2;
/** The same, once a loop has read it without a pin. */
const EXPOSED_ARRAY = -3;

/** Made with no values and not used since. A cloner may have given it another's face. */
const UNUSED = -4;

/** Its constructor gives back its argument, so that a subclass's fields go onto that object. */
class Existing {
  constructor(object: object) {
    return object;
  }
}

// Not fields of CollectionBase: its declaration would say `#private`, and no mapped type would fit it.
class State<V, K> extends Existing {
  #contents: Contents<V, K>;
  /** Which of the unbuilt lists in `#contents` this is. */
  #part: number;
  #validator: Validator | undefined;

  constructor(collection: object, contents: Contents<V, K>, part: number) {
    super(collection);
    this.#contents = contents;
    this.#part = part;
  }

  static of<V, K>(collection: CollectionBase<V, K>): State<V, K> {
    const state = collection as unknown as State<V, K>;
    try {
      // V8 would make a call of `#part in state`.
      if (state.#part !== UNUSED) return state;
    } catch {
      // It has no state of its own.
    }
    if (isForeign(collection)) return State.of(snapshotOf(collection as Collection<V, K>));
    // A Proxy over a collection, or a shallow clone, has its face. A deep clone has what that showed.
    const face = (collection as Faced)[FACE] as Shown<V, K> & {
      [OWNER]?: () => CollectionBase<V, K>;
    };
    const owner = face[OWNER]?.();
    if (owner !== undefined && owner !== collection) return State.of(owner);
    const contents = owner ? [] : storageFor(face.values.slice(), face.keys?.slice());
    if (!owner) Reflect.set(collection, FACE, faceOf(collection));
    if (!(#part in collection)) return new State(collection, contents, partIn(contents));
    state.#contents = contents;
    state.#part = partIn(contents);
    return state;
  }

  /** Builds the storage on first use. */
  static readonly storageOf = <V, K>(collection: CollectionBase<V, K>): Storage<V, K> => {
    const state = State.of(collection);
    const contents = state.#contents;
    const part = state.#part;
    if (part === STORAGE) return contents as Storage<V, K>;
    if (part >= 0) {
      State.setContents(collection, (contents as Unbuilt<V>).finish(part) as Contents<V, K>);
      return State.storageOf(collection);
    }
    state.#part = STORAGE;
    return (state.#contents = new ListStorage(
      contents as V[],
      part === EXPOSED_ARRAY ? 'exposed' : 'owned',
    ) as unknown as Storage<V, K>);
  };

  /** What the collection holds, with nothing built. */
  static readonly contentsOf = <V, K>(collection: CollectionBase<V, K>): Contents<V, K> =>
    State.of(collection).#contents;

  static readonly setContents = <V, K>(
    collection: CollectionBase<V, K>,
    contents: Contents<V, K>,
  ): void => {
    const state = State.of(collection);
    state.#contents = contents;
    state.#part = partIn(contents);
  };

  static readonly isKeyed = (collection: AnyBase): boolean => {
    const state = State.of(collection);
    if (state.#part >= 0) return (state.#contents as Unbuilt<unknown>).isKeyed;
    return (
      state.#part === STORAGE && (state.#contents as Storage<unknown, unknown>).keys !== undefined
    );
  };

  static readonly sizeOf = (collection: AnyBase): number => {
    const state = State.of(collection);
    const contents = state.#contents;
    const part = state.#part;
    if (part === STORAGE) return (contents as Storage<unknown, unknown>).size;
    return part < 0 ? (contents as unknown[]).length : (contents as Unbuilt<unknown>).sizeOf(part);
  };

  /** New contents for the elements at `start…end`. It builds nothing, and closes no gaps at the front. */
  static readonly rangeOf = <V, K>(
    collection: CollectionBase<V, K>,
    start: number,
    end: number,
  ): Contents<V, K> => {
    const state = State.of(collection);
    const contents = state.#contents;
    const part = state.#part;
    if (part === STORAGE) return (contents as Storage<V, K>).cut(start, end);
    return part < 0
      ? (contents as V[]).slice(start, end)
      : ((contents as Unbuilt<V>).cut(part, start, end) as Contents<V, K>);
  };

  /** A new array of the values at `start…end`, if the collection has no storage yet. */
  static readonly unstoredValuesOf = <V, K>(
    collection: CollectionBase<V, K>,
    start: number,
    end: number,
  ): V[] | undefined => {
    const state = State.of(collection);
    const contents = state.#contents;
    const part = state.#part;
    if (part === STORAGE) return undefined;
    return part < 0
      ? (contents as V[]).slice(start, end)
      : (contents as Unbuilt<V>).build(part, start, end);
  };

  /** The array of a list that has no storage yet. Its next write goes to a copy. */
  static readonly exposeBare = <V, K>(
    collection: CollectionBase<V, K>,
  ): readonly V[] | undefined => {
    const state = State.of(collection);
    if (state.#part !== ARRAY && state.#part !== EXPOSED_ARRAY) return undefined;
    state.#part = EXPOSED_ARRAY;
    return state.#contents as V[];
  };

  /** The array of a tiny plain list, which needs no pin: the next write goes to a copy. */
  static readonly tinyValuesOf = <V, K>(
    collection: CollectionBase<V, K>,
  ): readonly V[] | undefined => {
    const state = State.of(collection);
    const contents = state.#contents;
    const part = state.#part;
    if (part === STORAGE) return (contents as Storage<V, K>).exposeIfTiny();
    if (part >= 0 || (contents as V[]).length > sizes.tiny) return undefined;
    state.#part = EXPOSED_ARRAY;
    return contents as V[];
  };

  static readonly validatorOf = (collection: AnyBase): Validator | undefined =>
    State.of(collection).#validator;

  static readonly setValidator = (collection: AnyBase, validator: Validator): void => {
    State.of(collection).#validator = validator;
  };
}

export const { storageOf, contentsOf, setContents, isKeyed, sizeOf, rangeOf, tinyValuesOf } = State;
export const { exposeBare, unstoredValuesOf, validatorOf, setValidator } = State;

function partIn(contents: Contents<unknown, unknown>): number {
  return Array.isArray(contents) ? ARRAY : contents instanceof Unbuilt ? 0 : STORAGE;
}

/** Makes `collection` hold `contents`, or one `part` of a bundle, or nothing yet. */
export function giveState<V, K>(
  collection: CollectionBase<V, K>,
  contents?: Contents<V, K>,
  part?: number,
): void {
  (collection as Faced)[FACE] = faceOf(collection);
  new State(collection, contents ?? [], part ?? (contents ? partIn(contents) : UNUSED));
}

/** A collection of another copy of the package is read through its public methods. */
function snapshotOf<V, K>(foreign: Collection<V, K>): Collection<V, K> {
  return wrap(
    storageFor(foreign.toArray(), foreign.isPacked() ? undefined : foreign.keys().toArray()),
  );
}
