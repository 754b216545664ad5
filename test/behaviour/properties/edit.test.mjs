import { among, equal, keyed, list, Refusal } from '../../support/model.mjs';
import { times, twin } from '../../support/pools.mjs';
import { KERNEL, method, noArguments } from '../../support/property.mjs';

const withOther = (draw) => [draw.other()];
const withPredicate = (draw) => [draw.predicate()];
const retain = (m, holds) => m.become(m.filter(holds).items);
const not = (holds) => (value, key) => !holds(value, key);
const putAll = (m, pairs) => m.become(keyed(m.pairs.concat(pairs)).items);

method(
  'set',
  (draw) => [draw.model.isKeyed ? draw.key() : draw.count(), draw.value()],
  (m, key, value) => {
    if (m.isKeyed) return putAll(m, [[key, value]]);
    if (key > m.size) throw new Refusal('OUT_OF_RANGE');
    return m.become(m.items.toSpliced(key, 1, [value]));
  },
);
method(
  'add',
  (draw) => times(draw.below(4), () => draw.value()),
  (m, ...values) => m.need('list').addAll(list(values).items),
);
method('addAll', withOther, (m, other) => m.addAll(other.items));
method('putAll', withOther, (m, other) => putAll(m.need('keyed'), other.pairs));
method(
  'fill',
  (draw) => [draw.value(), ...draw.optional(...draw.range())],
  (m, value, from, to) => {
    const [start, end] = m.range(from, to);
    return m.become(m.items.map((item, i) => (i >= start && i < end ? [value, item[1]] : item)));
  },
);
method(
  'remove',
  (draw) => {
    const key = draw.key();
    const held = draw.model.values[draw.model.positionOfKey(key)];
    return [key, ...draw.optional(draw.pick(twin(held), draw.value(), undefined))];
  },
  (m, key, ...onlyIf) => {
    const position = m.positionOfKey(key);
    if (position < 0 || onlyIf.some((value) => !equal(value, m.values[position]))) return false;
    m.become(m.items.toSpliced(position, 1));
    return true;
  },
);
method('removeAll', withOther, (m, other) => retain(m, not(among(other.values))), KERNEL);
method('retainAll', withOther, (m, other) => retain(m, among(other.values)), KERNEL);
method('removeWhile', withPredicate, (m, holds) => retain(m, not(holds)));
method('retainWhile', withPredicate, retain);
method('clear', noArguments, (m) => m.become([]));
