// What a collection holds, in fields that nothing outside this file can reach.
import type { Validator } from '../rules/validator.js';
import { Deferred } from '../storage/deferred.js';
import { storageFor, type Contents } from '../storage/rows.js';
import type { Storage } from '../storage/storage.js';
import { wrap } from './access.js';
import { isForeign, type CollectionBase } from './base.js';
import { faceOf, OWNER, type Shown } from './face.js';
import type { AnyCollection } from './source-types.js';

/** The `part` of a collection that has its storage. */
const BUILT = -1;

/** Its constructor gives back its argument, so that a subclass's fields go onto that object. */
class Existing {
  constructor(object: object) {
    return object;
  }
}

// Not fields of CollectionBase: its declaration would say `#private`, and no mapped type would fit it.
class State<V, K> extends Existing {
  #contents: Contents<V, K>;
  /** Which of the deferred lists in `#contents` this is. */
  #part: number;
  #validator: Validator | undefined = undefined;

  constructor(collection: object, contents: Contents<V, K>, part: number) {
    super(collection);
    this.#contents = contents;
    this.#part = part;
  }

  static #of<V, K>(collection: CollectionBase<V, K>): State<V, K> {
    return (#contents in collection ? collection : standInFor(collection, State.#has)) as State<
      V,
      K
    >;
  }

  static readonly #has = (object: object): boolean => #contents in object;

  /** Builds a deferred list on first use. */
  static readonly storageOf = <V, K>(collection: CollectionBase<V, K>): Storage<V, K> => {
    const state = State.#of(collection);
    if (state.#part !== BUILT) {
      state.#contents = storageFor<V, K>(
        (state.#contents as Deferred<V>).build(state.#part),
        undefined,
      );
      state.#part = BUILT;
    }
    return state.#contents as Storage<V, K>;
  };

  /** The lists that the collection is one of, if it is not built yet. */
  static readonly deferredOf = <V, K>(
    collection: CollectionBase<V, K>,
  ): Deferred<V> | undefined => {
    const state = State.#of(collection);
    return state.#part === BUILT ? undefined : (state.#contents as Deferred<V>);
  };

  static readonly partOf = <V, K>(collection: CollectionBase<V, K>): number =>
    State.#of(collection).#part;

  static readonly setContents = <V, K>(
    collection: CollectionBase<V, K>,
    contents: Contents<V, K>,
  ): void => {
    const state = State.#of(collection);
    state.#contents = contents;
    state.#part = partIn(contents);
  };

  static readonly validatorOf = <V, K>(collection: CollectionBase<V, K>): Validator | undefined =>
    State.#of(collection).#validator;

  static readonly setValidator = <V, K>(
    collection: CollectionBase<V, K>,
    validator: Validator,
  ): void => {
    State.#of(collection).#validator = validator;
  };
}

export const { storageOf, deferredOf, partOf, setContents, validatorOf, setValidator } = State;

const partIn = (contents: Contents<unknown, unknown>): number =>
  contents instanceof Deferred ? 0 : BUILT;

/** Makes `collection` hold `contents`, or one `part` of a bundle. */
export function giveState<V, K>(
  collection: CollectionBase<V, K>,
  contents: Contents<V, K>,
  part?: number,
): void {
  collection.elements = faceOf(collection, part !== undefined);
  new State(collection, contents, part ?? partIn(contents));
}

/** The object that has the state of a collection which has none of its own. */
function standInFor(collection: object, hasState: (object: object) => boolean): object {
  if (isForeign(collection)) {
    const foreign = collection as AnyCollection;
    const keys = foreign.isPacked() ? undefined : foreign.keys().toArray();
    return wrap(storageFor(foreign.toArray(), keys));
  }
  // A Proxy over a collection, or a shallow clone, has its face. A deep clone has what that showed.
  const face = (collection as AnyCollection).elements as Shown & { [OWNER]?: () => object };
  const owner = face[OWNER]?.() ?? collection;
  if (hasState(owner)) return owner;
  const { keys, values } = face[OWNER] ? { keys: undefined, values: [] } : face;
  const storage = storageFor(values.slice(), keys?.slice());
  Reflect.set(owner, 'elements', faceOf(owner));
  return new State(owner, storage, BUILT);
}
