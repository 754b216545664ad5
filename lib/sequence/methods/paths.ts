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
   * Gives the value at a path whose first step is a position or `*`, or else `fallback`. Streams,
   * up to that position.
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
   * Tells whether a path leads to a value. Streams, up to the position that is its first step.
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
   * Gives a keyed collection from the dot path of each leaf to the leaf. Buffers everything.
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
