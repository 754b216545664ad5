import { isCollection } from '../core/identity.js';
import { readSource } from '../core/sources.js';
import { isUnboxed } from '../storage/array-kind.js';
import { typedArrayName, type Values } from '../storage/typed-arrays.js';
import { isArray, isIterable, isMap, isObject, isSet } from '../support/kinds.js';
import { checkDepth, checkListSize } from '../support/limits.js';
import { Pile } from '../support/long-arrays.js';

function isContainer(value: unknown): boolean {
  return (
    isArray(value) ||
    (isObject(value) &&
      (isCollection(value) || typedArrayName(value) !== undefined || isSet(value)))
  );
}

export function isOpenedByFlatMap(value: unknown): boolean {
  return isArray(value) || (isObject(value) && isIterable(value) && !isMap(value));
}

/** Collects values into one array, opening containers to a depth. */
export class Flattener extends Pile<unknown> {
  /** Limited too, since shared empty arrays can nest into endless work with no result. */
  private opened = 0;

  constructor(
    method: string,
    private readonly depth: number,
    private readonly opens = isContainer,
    /** What the destination holds already, which counts towards the limit. */
    private readonly held = 0,
  ) {
    super(method);
  }

  add(value: unknown): void {
    this.place(value, 1);
  }

  private place(value: unknown, level: number): void {
    if (level > this.depth || !this.opens(value)) {
      checkListSize(this.method, this.held + this.size + 1);
      this.push(value);
    } else if (isArray(value)) {
      this.placeAll(value, value.length, level);
    } else {
      readSource(this.method, 'each value', value, (view) =>
        this.placeAll(view.values, view.size, level),
      );
    }
  }

  private placeAll(items: Readonly<Values<unknown>>, count: number, level: number): void {
    const { method } = this;
    checkDepth(method, level);
    checkListSize(method, Math.max(this.held + this.size + count, ++this.opened));
    if (isUnboxed(items)) this.pushAll(items, count, true);
    else if (level === this.depth) this.pushAll(items, count);
    else for (let i = 0; i < count; i++) this.place(items[i], level + 1);
  }
}

/** Collects the results of a `flatMap`, which may be generators and other iterables too. */
export const resultFlattener = (method: string, held?: number): Flattener =>
  new Flattener(method, 1, isOpenedByFlatMap, held);
