import type { Snapshot } from '../storage/snapshot.js';
import type { Storage } from '../storage/storage.js';
import { failure, wrongNumber } from '../support/errors.js';
import { checkListSize } from '../support/limits.js';

/**
 * An iterator that can move forwards and backwards. It always points between two elements, before
 * the first element or after the last.
 *
 * @family convert
 */
export interface ListIterator<out V> {
  /**
   * Returns `true` if the list iterator has a next element.
   *
   * @example
   * Collection.of('a').listIterator().hasNext(); // => true
   */
  hasNext(): boolean;

  /**
   * Returns the next value and moves the list iterator forwards. Throws if there is no next
   * element.
   *
   * @example
   * const letters = Collection.of('a').listIterator();
   * letters.next(); // => 'a'
   * letters.next(); // throws ERR_KOLLECT_OUT_OF_RANGE
   */
  next(): V;

  /**
   * Returns the position of the value that `next` would return. At the end, returns the size of the
   * collection.
   *
   * @example
   * Collection.of('a', 'b').listIterator(1).nextIndex(); // => 1
   */
  nextIndex(): number;

  /**
   * Returns `true` if the list iterator has a previous element.
   *
   * @example
   * Collection.of('a').listIterator().hasPrevious(); // => false
   */
  hasPrevious(): boolean;

  /**
   * Returns the previous value and moves the list iterator backwards. Throws if there is no
   * previous element.
   *
   * @example
   * Collection.of('a', 'b').listIterator(2).previous(); // => 'b'
   */
  previous(): V;

  /**
   * Returns the position of the value that `previous` would return. At the start, returns -1.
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
