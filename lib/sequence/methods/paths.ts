import type { Collection } from '../../collection/collection.js';
import { ABSENT } from '../../operations/nested/containers.js';
import type { AnyPath, FoundAt, ReadablePath } from '../../operations/nested/path-types.js';
import { EVERY_CHILD, parsePath } from '../../rules/path-steps.js';
import { finish, finishWithAny, Lazy } from '../runtime/lazy.js';
import { gathering } from '../stages/basics.js';
import { collecting, following } from '../stages/paths.js';
import type { Mode, Outcome, RunOptions } from '../types.js';

export class LazyPathMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns the value at `path`, or `fallback` if the path does not exist. The first step of the
   * path is a position in the sequence, or `*` for every element. A path that contains `*` returns
   * an array of the values found. Streams the elements, and stops at the position if the path
   * starts with one.
   *
   * @example
   * const posts = Sequence.from([{ tags: ['news'] }, { tags: ['draft', 'sport'] }]);
   * posts.getPath('1.tags.0'); // => 'draft'
   * posts.getPath('*.tags.*'); // => ['news', 'draft', 'sport']
   */
  getPath<const P extends AnyPath>(
    path: ReadablePath<V, number, P>,
    options?: RunOptions<M> & { signal: object },
  ): Outcome<M, FoundAt<V, number, P> | undefined>;
  getPath<const P extends AnyPath, D>(
    path: ReadablePath<V, number, P>,
    fallback: D,
    options?: RunOptions<M>,
  ): Outcome<M, FoundAt<V, number, P> | D>;
  getPath(path: unknown, ...rest: unknown[]): unknown {
    return finishWithAny(this, 'getPath', rest, ([fallback]) => {
      const parsed = parsePath('getPath', path, true);
      return parsed.steps[0] === EVERY_CHILD
        ? collecting(parsed)
        : following(parsed, (found) => (found === ABSENT ? fallback : found));
    });
  }

  /**
   * Returns whether a value exists at `path`. The first step of the path is a position in the
   * sequence. Streams the elements, and stops at the position that the path starts with.
   *
   * @example
   * Sequence.from([{ note: null }]).hasPath('0.note'); // => true
   */
  hasPath(path: AnyPath, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'hasPath', options, () =>
      following(parsePath('hasPath', path), (found) => found !== ABSENT),
    );
  }

  /**
   * Flattens nested data into a keyed collection that maps the dot path of each leaf value to that
   * value. Buffers every element.
   *
   * @example
   * Sequence.from([{ tags: ['news'] }]).flattenPaths().toObject(); // => { '0.tags.0': 'news' }
   */
  flattenPaths(options?: RunOptions<M>): Outcome<M, Collection<unknown, string>> {
    return finish(this, 'flattenPaths', options, () =>
      gathering('flattenPaths', [], (list) => list.flattenPaths()),
    );
  }
}
