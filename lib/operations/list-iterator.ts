import type { Snapshot } from '../storage/snapshot.js';
import type { Storage } from '../storage/storage.js';
import { failure, wrongNumber } from '../support/errors.js';
import { checkListSize } from '../support/limits.js';

/**
 * A position between two elements, which moves in both directions.
 *
 * @family convert
 */
export interface ListIterator<out V> {
  /**
   * Tells whether a list iterator has an element ahead of it.
   *
   * @example
   * Collection.of('a').listIterator().hasNext(); // => true
   */
  hasNext(): boolean;

  /**
   * Gives the value ahead of a list iterator, and moves past it. At the end it throws.
   *
   * @example
   * const letters = Collection.of('a').listIterator();
   * letters.next(); // => 'a'
   * letters.next(); // throws ERR_KOLLECT_OUT_OF_RANGE
   */
  next(): V;

  /**
   * Gives the position of the value that `next` would give, which at the end is the size.
   *
   * @example
   * Collection.of('a', 'b').listIterator(1).nextIndex(); // => 1
   */
  nextIndex(): number;

  /**
   * Tells whether a list iterator has an element behind it.
   *
   * @example
   * Collection.of('a').listIterator().hasPrevious(); // => false
   */
  hasPrevious(): boolean;

  /**
   * Gives the value behind a list iterator, and moves back past it. At the start it throws.
   *
   * @example
   * Collection.of('a', 'b').listIterator(2).previous(); // => 'b'
   */
  previous(): V;

  /**
   * Gives the position of the value that `previous` would give, which at the start is -1.
   *
   * @example
   * Collection.of('a', 'b').listIterator().previousIndex(); // => -1
   */
  previousIndex(): number;
}

/**
 * It can always turn round, so it never closes its snapshot.
 * @internal
 */
export class TwoWayCursor<V> implements ListIterator<V> {
  readonly #size: number;
  readonly #snapshot: Snapshot<V>;
  #position: number;
  /** The slot of the element ahead. */
  #slot: number;

  constructor(storage: Storage<V, unknown>, position: number) {
    const size = (this.#size = storage.size);
    if (!Number.isInteger(position) || position < 0 || position > size) {
      throw wrongNumber('listIterator', 'position', `an integer from 0 to ${size}`, position);
    }
    checkListSize('listIterator', size);
    this.#snapshot = storage.snapshot();
    this.#position = position;
    this.#slot = position < size ? storage.slotAt(position) : this.#snapshot.end;
  }

  hasNext(): boolean {
    return this.#position < this.#size;
  }

  next(): V {
    if (!this.hasNext()) throw this.#noElement('next', 'after');
    const slot = this.#slot;
    this.#position++;
    this.#slot = this.#snapshot.after(slot);
    return this.#snapshot.valueIn(slot);
  }

  nextIndex(): number {
    return this.#position;
  }

  hasPrevious(): boolean {
    return this.#position > 0;
  }

  previous(): V {
    if (!this.hasPrevious()) throw this.#noElement('previous', 'before');
    this.#position--;
    return this.#snapshot.valueIn((this.#slot = this.#snapshot.before(this.#slot)));
  }

  previousIndex(): number {
    return this.#position - 1;
  }

  #noElement(method: string, side: string): Error {
    const message = `the list iterator has no element ${side} position ${this.#position}`;
    return failure('ERR_KOLLECT_OUT_OF_RANGE', method, message);
  }
}
