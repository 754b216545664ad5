// Turns the conditions of `where` into one predicate.
import type { KeyTest } from '../rules/conditions.js';
import { hasDefinedKey } from '../rules/defined-keys.js';
import type { TypeWatch } from '../rules/key-warnings.js';
import type { Operator } from '../rules/operators.js';
import type { Callback } from '../rules/selector-types.js';
import { fittedTo, MIN_FITTED_SIZE } from '../rules/selectors.js';
import { isDate, timeOf } from '../support/kinds.js';
import { labelled, labelOf, MIN_TUNED_SIZE, Template } from '../support/template.js';

/** V8 inlines only so much into one loop. */
const MAX_TUNED_CONDITIONS = 4;

type KeyOf = Callback<unknown, unknown, unknown>;
type RowTest = Callback<unknown, unknown, boolean>;

export interface KeyCondition {
  readonly keyOf: KeyOf;
  readonly operator: Operator;
  /** The values that keys are compared with. They differ only for `between`. */
  readonly low?: unknown;
  readonly high?: unknown;
  /** The values of `in`, `not in` and the kinds of `contains`. */
  readonly operands?: readonly unknown[];
  readonly test: KeyTest;
  readonly watch: TypeWatch;
}

type Shortcut = (low: number, high: number) => (key: number) => boolean;

// Between two numbers or two strings, JavaScript's operators agree with `test` and cost far less.
const SHORTCUTS: Partial<Record<Operator, Template<Shortcut>>> = {
  '=': new Template<Shortcut>((bound) => (key) => key === bound),
  '!=': new Template<Shortcut>((bound) => (key) => key !== bound),
  '<': new Template<Shortcut>((bound) => (key) => key < bound),
  '<=': new Template<Shortcut>((bound) => (key) => key <= bound),
  '>': new Template<Shortcut>((bound) => (key) => key > bound),
  '>=': new Template<Shortcut>((bound) => (key) => key >= bound),
  between: new Template<Shortcut>((low, high) => (key) => (+(key >= low) & +(key <= high)) === 1),
};

/** The time of a Date that is compared by its time, and NaN for any other key. */
const timeOfKey = (key: unknown): number =>
  isDate(key) && !hasDefinedKey(key) ? timeOf(key) : NaN;

type Guard = (
  keyOf: KeyOf,
  test: KeyTest,
  fastTest: KeyTest,
  watch: TypeWatch,
  toTime: typeof timeOfKey,
) => RowTest;

// Each sends keys of its type to the shortcut. One template for all three is a fifth slower.
const GUARDS: Partial<Record<string, Template<Guard>>> = {
  number: new Template<Guard>((keyOf, test, fastTest, watch) => (value, key) => {
    const selected = keyOf(value, key);
    if (typeof selected !== 'number') return test(selected);
    watch.isSatisfied = true;
    return fastTest(selected);
  }),
  string: new Template<Guard>((keyOf, test, fastTest, watch) => (value, key) => {
    const selected = keyOf(value, key);
    if (typeof selected !== 'string') return test(selected);
    watch.isSatisfied = true;
    return fastTest(selected);
  }),
  date: new Template<Guard>((keyOf, test, fastTest, watch, toTime) => (value, key) => {
    const selected = keyOf(value, key);
    const time = toTime(selected);
    if (time !== time) return test(selected);
    watch.isSatisfied = true;
    return fastTest(time);
  }),
};

const onAnything = new Template((keyOf: KeyOf, test: KeyTest): RowTest => {
  return (value, key) => test(keyOf(value, key));
});

const both = new Template((first: RowTest, second: RowTest): RowTest => {
  return (value, key) => first(value, key) && second(value, key);
});

/** The type of both bounds, and the bounds as a shortcut takes them. */
function boundsOf({ low, high }: KeyCondition): [type: string, low: unknown, high: unknown] {
  const [from, to] = [timeOfKey(low), timeOfKey(high)];
  if (!Number.isNaN(from + to)) return ['date', from, to];
  return [typeof low === typeof high && low === low ? typeof low : 'mixed', low, high];
}

function tuned(keyOf: KeyOf, condition: KeyCondition, size: number): RowTest {
  const { operator, test, watch } = condition;
  const [type, low, high] = boundsOf(condition);
  const label = `${labelOf(keyOf)} ${operator} ${type}`;
  const [shortcut, guard] = [SHORTCUTS[operator], GUARDS[type]];
  if (shortcut === undefined || guard === undefined)
    return labelled(label, onAnything.copyFor(label, 0, size)(keyOf, test));
  const fastTest = shortcut.copyFor(label, 0, size)(low as number, high as number) as KeyTest;
  return labelled(label, guard.copyFor(label, 0, size)(keyOf, test, fastTest, watch, timeOfKey));
}

/** Builds a predicate that requires every condition, tuned for `size` elements like `sample`. */
export function predicateOf(
  conditions: readonly KeyCondition[],
  size: number,
  sample?: unknown,
): RowTest {
  if (size < MIN_TUNED_SIZE || conditions.length === 0 || conditions.length > MAX_TUNED_CONDITIONS)
    return (value, key) => conditions.every(({ keyOf, test }) => test(keyOf(value, key)));
  return conditions
    .map((condition) => {
      const { keyOf } = condition;
      return tuned(size < MIN_FITTED_SIZE ? keyOf : fittedTo(keyOf, sample), condition, size);
    })
    .reduce((first, second) => {
      const label = `${labelOf(first)} and ${labelOf(second)}`;
      return labelled(label, both.copyFor(label, 0, size)(first, second));
    });
}
