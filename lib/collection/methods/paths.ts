import { read, wrap } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import type { MergedKey, Source, ValueOf } from '../../core/source-types.js';
import { ABSENT, entriesOfSource } from '../../operations/nested/containers.js';
import { mergeInto } from '../../operations/nested/merging.js';
import type { Resolver, WithLeaves } from '../../operations/nested/nested-types.js';
import { leavesByPath } from '../../operations/nested/path-flattening.js';
import { valueAtPath } from '../../operations/nested/path-reads.js';
import type {
  AnyPath,
  FoundAt,
  ReadablePath,
  StorableAt,
  WritablePath,
} from '../../operations/nested/path-types.js';
import { removeAtPath, setAtPath } from '../../operations/nested/path-writes.js';
import { branchesUnder, withLeaves } from '../../operations/nested/walking.js';
import { checkKind } from '../../operations/writes.js';
import { parsePath } from '../../rules/path-steps.js';
import { checkIgnored } from '../../rules/suspicious-calls.js';
import type { Sequence } from '../../sequence/sequence.js';
import { checkFunction } from '../../support/checks.js';
import type { Collection } from '../collection.js';
import { sequences } from '../sequences.js';

export class PathMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns the nested value at `path`, which is a dot-separated string or an array of literal
   * steps. The first step is a key of the collection. Later steps look inside objects, arrays, Maps
   * and Collections.
   *
   * If the path does not exist, it returns `fallback`, which defaults to `undefined`. A stored
   * `null` or `undefined` is returned as it is.
   *
   * In a string path, `*` matches every child. The result is then one flat array, which leaves out
   * the children that lack the rest of the path.
   *
   * @example
   * const teams = Collection.init({ red: { members: [{ name: 'Ada' }, { name: 'Alan' }] } });
   * teams.getPath('red.members.1.name'); // => 'Alan'
   * teams.getPath('*.members.*.name'); // => ['Ada', 'Alan']
   * teams.getPath(['blue', 'members', 0, 'name'], 'nobody'); // => 'nobody'
   */
  getPath<const P extends AnyPath>(path: ReadablePath<V, K, P>): FoundAt<V, K, P> | undefined;
  getPath<const P extends AnyPath, D>(
    path: ReadablePath<V, K, P>,
    fallback: D,
  ): FoundAt<V, K, P> | D;
  getPath(path: unknown, fallback?: unknown): unknown {
    const found = valueAtPath(this, parsePath('getPath', path, true));
    return found === ABSENT ? fallback : found;
  }

  /**
   * Returns `true` if a nested value exists at `path`, even if that value is `null` or `undefined`.
   * The path is a dot-separated string or an array of steps. A `*` wildcard throws
   * `ERR_KOLLECT_BAD_PATH`.
   *
   * @example
   * const config = Collection.init({ db: { password: null } });
   * config.hasPath('db.password'); // => true
   * config.hasPath('db.toString'); // => false
   */
  hasPath(path: AnyPath): boolean {
    return valueAtPath(this, parsePath('hasPath', path)) !== ABSENT;
  }

  /**
   * Stores `value` at a nested `path` in place, and returns the collection. Each container along
   * the path is copied, so your own objects are never modified. A step that is absent, `null` or
   * `undefined` becomes a plain object.
   *
   * Throws if the write would leave a gap in a list or an array, replace any other primitive along
   * the path, or copy an object with private state, such as a Date.
   *
   * @example
   * const db = { host: 'localhost', port: 80 };
   * const config = Collection.init({ db }).setPath('db.port', 5432);
   * config.get('db'); // => { host: 'localhost', port: 5432 }
   * db.port; // => 80
   */
  setPath<const P extends AnyPath>(
    path: WritablePath<V, K, P>,
    value: NoInfer<StorableAt<V, K, P>>,
  ): this;
  setPath(path: unknown, value: unknown): this {
    setAtPath(this, parsePath('setPath', path), value);
    return this;
  }

  /**
   * Removes the entry, element or own property at a nested `path` in place, and returns whether
   * anything was removed. Each container along the path is copied, so your own objects are never
   * modified. In a list or an array, the later elements move up to close the gap.
   *
   * @example
   * const posts = Collection.of({ tags: ['draft', 'news'] });
   * posts.removePath('0.tags.0'); // => true
   * posts.toArray(); // => [{ tags: ['news'] }]
   */
  removePath<const P extends AnyPath>(path: WritablePath<V, K, P>): boolean;
  removePath(path: unknown): boolean {
    return removeAtPath(this, parsePath('removePath', path));
  }

  /**
   * Returns a new keyed collection from the dot path of each leaf to the leaf's value. It descends
   * into plain objects, arrays, Maps and Collections. Any other value is a leaf, and so is an empty
   * container.
   *
   * Throws `ERR_KOLLECT_KEY_TEXT` if a key has no string form, or if two paths convert to the same
   * string.
   *
   * @example
   * const config = Collection.init({ db: { ports: [80, 443], users: [] } });
   * config.flattenPaths().toObject(); // => { 'db.ports.0': 80, 'db.ports.1': 443, 'db.users': [] }
   */
  flattenPaths(): Collection<unknown, string> {
    return wrap(leavesByPath(this));
  }

  /**
   * Returns a Sequence of `[steps, value]` pairs for every value at every depth, where `steps` is
   * the path to the value as an array. It descends into plain objects, arrays, Maps and
   * Collections, and yields each container before its children.
   *
   * @example
   * Collection.init({ db: [80] }).walk().toArray(); // => [[['db'], [80]], [['db', 0], 80]]
   */
  walk(): Sequence<[steps: unknown[], value: unknown]> {
    return sequences.Sequence.from(() => branchesUnder(this));
  }

  /**
   * Returns a deep copy with the same keys and structure, in which each leaf is replaced by
   * `transform(value, steps)`. `steps` is the path to the leaf as an array. It descends into plain
   * objects, arrays, Maps and Collections, and any other value is a leaf. An empty container stays
   * empty and is not passed to `transform`.
   *
   * @example
   * const config = Collection.init({ db: { user: 'app', password: 'x' } });
   * config.mapLeaves((value, steps) => (steps.at(-1) === 'password' ? '***' : value)).get('db'); // => { user: 'app', password: '***' }
   */
  mapLeaves<R, T = V>(
    this: Collection<T, K>,
    transform: (value: unknown, steps: unknown[]) => R,
  ): Collection<WithLeaves<T, R>, K>;
  mapLeaves(transform: (value: unknown, steps: unknown[]) => unknown): unknown {
    checkFunction('mapLeaves', 'transform', transform);
    return withLeaves(this, transform);
  }

  /**
   * Returns a new keyed collection with the entries of `other` merged in recursively. Neither side
   * is modified. Throws `ERR_KOLLECT_WRONG_KIND` on a list.
   *
   * Where both sides hold a plain object, a Map or a keyed collection under the same key, the two
   * are merged into a copy of this collection's container. In any other conflict, including one
   * between arrays, the value from `other` is used. Pass `resolve(mine, theirs, steps)` to choose
   * the value for those conflicts yourself.
   *
   * @example
   * const defaults = Collection.init({ db: { host: 'localhost', ports: [80, 443] } });
   * defaults.mergeDeep({ db: { ports: [5432] } }).get('db'); // => { host: 'localhost', ports: [5432] }
   */
  mergeDeep<S extends Source<unknown>>(
    other: S,
    resolve?: Resolver,
  ): Collection<V | ValueOf<S>, MergedKey<K, S>>;
  mergeDeep(other: unknown, resolve?: Resolver): unknown {
    if (typeof resolve !== 'function')
      resolve = void checkIgnored('mergeDeep', 'resolve', resolve, arguments);
    checkKind('mergeDeep', 'the collection', this, 'keyed');
    const merged = wrap(read(this, 'mergeDeep', (view) => view.storage.slice(0, view.size)));
    mergeInto(merged, entriesOfSource('mergeDeep', 'other', other), resolve);
    return merged;
  }
}
