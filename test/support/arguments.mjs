// Random arguments for a method under test, each in one form for the library and one for the model.
import { Collection } from 'kollect';
import { keyed, list, Model } from './model.mjs';
import { anyValue, below, column, pick, times, twin } from './pools.mjs';
import { seededRandom } from './random.mjs';
import { build, storageNames } from './storages.mjs';

/** An argument in its two forms. Any other argument goes to both sides as it is. */
export class Both {
  constructor(real, model) {
    this.real = real;
    this.model = model;
  }
}

const PATHS = { field: (row) => row.field, 'inner.field': (row) => row.inner?.field };
const TEXT_ORDERS = [{ natural: true }, { ignoreCase: true }, { natural: true, ignoreCase: true }];
const LOCALE_ORDERS = [{ locale: 'sv' }, { locale: 'en', natural: true, ignoreCase: true }];

export const CALLBACK_ERROR = new Error('thrown by a callback');

export class Draw {
  /** The receiver's model, which the harness sets before any argument is drawn. */
  model;
  /** For each callback, the arguments of its calls on either side. */
  calls = [];
  /** If set, the library's first call to each callback runs this too. */
  meddle;
  #order;

  constructor(random, size) {
    this.random = random;
    this.size = size;
    // Now and then a callback throws, at the last element or part of the way there.
    this.failingCall = random() < 0.08 ? this.pick(size, 1 + this.below(size)) : undefined;
  }

  below = (limit) => below(this.random, limit);
  pick = (...choices) => pick(this.random, choices);
  column = (pool, size = this.size) => column(this.random, size, pool);

  /** Leaves off any number of trailing arguments. */
  optional = (...args) => args.slice(0, this.below(args.length + 2));

  /** A count or position, often at an end and sometimes past it. */
  count() {
    const { size } = this;
    const inside = () => this.below(size + 1);
    return this.pick(0, 1, Math.max(size - 1, 0), size, size + 3, inside(), inside(), inside());
  }

  /** `[from, to]`, now and then the wrong way round. */
  range() {
    const ends = [this.count(), this.count()];
    return this.random() < 0.1 ? ends : ends.sort((a, b) => a - b);
  }

  #item() {
    return this.model.items[this.pick(this.size - 1, this.below(this.size), this.below(this.size))];
  }

  /** Usually equal to one of the receiver's values. */
  value() {
    if (this.size > 0 && this.random() < 0.7) return twin(this.#item()[0]);
    return this.pick(anyValue(this.random), this.pick(0, -0, NaN, 0.1, 256, -1, 1n, undefined));
  }

  /** Usually equal to one of the receiver's keys. */
  key() {
    if (this.size > 0 && this.random() < 0.7) return twin(this.#item()[1]);
    return this.pick(anyValue(this.random), this.size, -1, 0.5, '0', 'length', '__proto__');
  }

  /** The same options each time within a case. The model's text orders are slow on long lists. */
  get order() {
    this.#order ??= this.pick(
      ...[{}, {}, {}, { missing: 'first' }, { missing: 'last' }],
      ...(this.size < 100 ? TEXT_ORDERS : []),
      ...(this.size < 20 ? LOCALE_ORDERS : []),
    );
    return this.#order;
  }

  /** The order as trailing arguments: none at all, sometimes, where it is the default. */
  orderArguments() {
    return Object.keys(this.order).length === 0 && this.random() < 0.7 ? [] : [this.order];
  }

  /** The library must make the same calls to this as the model does, in the same order. */
  callback(answer) {
    const logs = { real: [], model: [] };
    this.calls.push(logs);
    const recording =
      (log, before) =>
      (...args) => {
        if (log.push(args) === this.failingCall) throw CALLBACK_ERROR;
        before?.();
        return answer(...args);
      };
    const meddle = () => logs.real.length === 1 && this.meddle?.();
    return new Both(recording(logs.real, meddle), recording(logs.model));
  }

  /** A `(value, key)` function that answers by the element's position, whatever the storage. */
  lookup(answers) {
    if (!this.model.isKeyed) return (_, key) => answers[key];
    const byKey = new Map(this.model.keys.map((key, i) => [key, answers[i]]));
    return (_, key) => byKey.get(key);
  }

  /** Answers with truthy and falsy values as well as booleans. */
  predicate() {
    const [cut, share] = [this.count(), this.pick(0, 0.1, 0.5, 0.5, 1)];
    const holds = this.pick(
      ...[(i) => i < cut, (i) => i >= cut, (i) => i === cut, (i) => i !== cut],
      ...Array(3).fill(() => this.random() < share),
    );
    const [yes, no] = this.pick([true, false], [true, false], ['yes', undefined], [1, 0]);
    return this.callback(this.lookup(times(this.size, (i) => (holds(i) ? yes : no))));
  }

  /** A path where the receiver holds records, or else a callback with answers from `pool`. */
  selector(pool = 'any') {
    if (Object.hasOwn(this.model.items[0]?.[0] ?? {}, 'field')) {
      return new Both(...this.pick(...Object.entries(PATHS)));
    }
    return this.callback(this.lookup(this.column(pool)));
  }

  /** A comparator with many ties, which needs the keys that it is given. NaN counts as a tie. */
  comparator() {
    const rank = this.lookup(times(this.size, () => this.below(2 + (this.size >> 2))));
    const tie = this.pick(0, NaN);
    return (a, b, keyA, keyB) => (rank(a, keyA) - rank(b, keyB)) / 8 || tie;
  }

  pairMaker() {
    const pairs = this.column().map((key, i) => [key, i]);
    return this.callback(this.lookup(pairs));
  }

  /** The same stream of random numbers for each side. */
  randomSource() {
    const seed = this.random();
    return new Both(seededRandom(seed), seededRandom(seed));
  }

  /** Items that overlap the receiver's: in value, in key, in both or in neither. */
  #relatives() {
    const share = this.pick(0, 0.1, 0.5, 1, 1);
    const items = this.model.items.filter(() => this.random() < share);
    const twins = items.map(([value, key]) => [twin(value), twin(key)]);
    if (this.random() < 0.5) twins.reverse();
    times(this.pick(0, 0, 1, 5), () =>
      twins.splice(this.below(twins.length + 1), 0, [this.value(), this.key()]),
    );
    return twins;
  }

  /** `values` as one of the things that `init` makes a list of. */
  iterable(values) {
    const forms = [() => [...values], () => values.values(), () => Collection.from(values)];
    if (values.every((value) => typeof value === 'number')) {
      forms.push(() => new Float64Array(values));
    }
    return new Both(this.pick(...forms)(), list(values));
  }

  #keyed(items) {
    const model = keyed(items.map(([value, key]) => [key, value]));
    const forms = [() => Collection.fromPairs(model.pairs)];
    // A Map would turn the key -0 into 0.
    if (!model.keys.some((key) => Object.is(key, -0))) forms.push(() => new Map(model.pairs));
    return new Both(this.pick(...forms)(), model);
  }

  /** Anything that `init` takes, and sometimes the receiver itself. */
  other() {
    const roll = this.random();
    if (roll < 0.05) return new Both(this.receiver, this.model);
    if (roll < 0.2) return this.collection(this.size);
    const items = this.#relatives();
    const asKeyed = this.random() < (this.model.isKeyed ? 0.7 : 0.2);
    return asKeyed ? this.#keyed(items) : this.iterable(items.map(([value]) => value));
  }

  /** A list of keys or a keyed source. The model gets a plain array of the keys. */
  keys() {
    const items = this.#relatives();
    if (this.random() < 0.7) {
      const keys = items.map(([, key]) => key);
      return new Both(this.iterable(keys).real, keys);
    }
    const { real, model } = this.#keyed(items);
    return new Both(real, model.keys);
  }

  /** A Collection on any storage. */
  collection(size = this.pick(0, 3, 20, this.size)) {
    const { real, model } = build(pick(this.random, storageNames), this.random, size);
    return new Both(real, model);
  }

  /** A Collection to write into. A keyed one already has some of `keys`. */
  destination(keys = this.model.keys, makeValue = () => 'kept') {
    const roll = this.random();
    if (roll < 0.05) return new Both(this.receiver, this.model);
    if (roll < 0.45) return this.collection();
    const taken = keys.filter(() => this.random() < 0.3);
    const model = keyed(taken.map((key) => [twin(key), makeValue()]));
    return new Both(realOf(model), model);
  }
}

/** Builds the Collection that a Model stands for, nested ones too. */
export function realOf(model) {
  if (!(model instanceof Model)) return model;
  if (!model.isKeyed) return Collection.from(model.values.map(realOf));
  return Collection.fromPairs(model.pairs.map(([key, value]) => [key, realOf(value)]));
}
