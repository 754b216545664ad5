import { nextTurn } from '../support/builtins.js';
import { Template } from '../support/template.js';
import { arrayKindOf } from './array-kind.js';
import type { Values } from './typed-arrays.js';

const sameLoop = new Template(<V>(values: Values<V>, copy: Values<V>): boolean => {
  for (let i = 0; i < copy.length; i++) if (!Object.is(values[i], copy[i])) return false;
  return true;
});

/**
 * The last copy of one array. A WeakRef keeps its target alive to the end of the event loop's turn,
 * so one is made only then, and a loop that makes many copies keeps only the last.
 */
class Latest {
  private recent: Values<unknown> | undefined = undefined;
  private earlier: WeakRef<Values<unknown>> | undefined = undefined;

  get(): Values<unknown> | undefined {
    return this.recent ?? this.earlier?.deref();
  }

  set(copy: Values<unknown>): void {
    if (this.recent === undefined) void nextTurn().then(this.letGo);
    this.recent = copy;
  }

  private readonly letGo = (): void => {
    this.earlier = this.recent && new WeakRef(this.recent);
    this.recent = undefined;
  };
}

/**
 * Copies of borrowed arrays, which no one writes to. Many holders of one array share a copy, for as
 * long as one of them keeps it alive and the array is seen not to have changed.
 */
export class BorrowedCopies {
  private readonly byArray = new WeakMap<object, Latest>();

  of<V, C extends Values<V>>(borrowed: Values<V>, copy: () => C): C {
    const latest = this.byArray.get(borrowed) ?? new Latest();
    this.byArray.set(borrowed, latest);
    const kept = latest.get() as C | undefined;
    const isSame = sameLoop.copyForKind(arrayKindOf(borrowed));
    if (kept?.length === borrowed.length && isSame(borrowed, kept)) return kept;
    const made = copy();
    latest.set(made);
    return made;
  }
}
