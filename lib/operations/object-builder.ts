// Builds many plain objects with the same fields. V8 stores a computed name quickly only where it is always
// the same one, so each field gets its own copy of the code.
import { BoundedCache } from '../support/bounded-cache.js';
import { putProperty } from '../support/object-copy.js';
import { Template } from '../support/template.js';

type Built = Record<string, unknown>;
export type FieldReader<S> = (source: S) => unknown;
type Step<S> = (source: S) => Built | undefined;

/** The stack of steps is as deep as an object has fields, so more than this many are set in a loop. */
const MAX_TUNED_FIELDS = 32;

const withField = new Template(
  <S>(before: Step<S>, name: string, read: FieldReader<S>): Step<S> => {
    return (source) => {
      let built = before(source);
      const value = read(source);
      if (value !== undefined) (built ??= {})[name] = value;
      return built;
    };
  },
);

const copies = new BoundedCache<typeof withField.plain>(1024);
const nothing = (): undefined => undefined;

/**
 * A function that makes an object of these fields, in order, without those that are `undefined`. If all are, it
 * returns `undefined`. Builders with the same `label` share their code.
 */
export function objectBuilder<S>(
  label: string,
  fields: readonly (readonly [name: string, read: FieldReader<S>])[],
): Step<S> {
  if (fields.length <= MAX_TUNED_FIELDS && !fields.some(([name]) => name in Object.prototype))
    return fields.reduce<Step<S>>((before, [name, read], place) => {
      const key = `${place} ${label}`;
      return (copies.get(key) ?? copies.set(key, withField.copy()))(before, name, read);
    }, nothing);
  return (source) => {
    let built: Built | undefined;
    for (const [name, read] of fields) {
      const value = read(source);
      if (value !== undefined) putProperty((built ??= {}), name, value);
    }
    return built;
  };
}
