import { Both } from '../../support/arguments.mjs';
import { fingerprint, groups, isMissing, list, spread } from '../../support/model.mjs';
import { twin } from '../../support/pools.mjs';
import { KERNEL, method } from '../../support/property.mjs';

const pairOf = (left, right) => [left, right];
const transforms = (draw) => draw.optional(draw.callback((left, right) => [right, left]));

/** Rows for the right side, which have some of `keys`, each at most three times. */
function rightSide(draw, keys) {
  const share = draw.pick(0.3, 1);
  const rows = groups(keys, (key) => key)
    .filter(() => draw.random() < share)
    .flatMap(([key]) => Array.from({ length: draw.pick(1, 1, 1, 3) }, () => ({ key: twin(key) })))
    .sort(() => draw.random() - 0.5);
  if (draw.random() < 0.3) rows.push({ key: draw.value() });
  return draw.iterable(rows);
}

for (const name of ['innerJoin', 'leftJoin']) {
  method(
    name,
    (draw) => {
      const keys = draw.column();
      const rightKey = draw.pick(new Both('key', (row) => row.key), (row) => row.key);
      return [
        rightSide(draw, keys),
        draw.callback(draw.lookup(keys)),
        rightKey,
        ...transforms(draw),
      ];
    },
    (m, other, leftKey, rightKey, transform = pairOf) => {
      const keys = m.items.map(spread(leftKey));
      const rights = new Map(
        groups(other.values, rightKey).map(([k, rows]) => [fingerprint(k), rows]),
      );
      const unmatched = name === 'leftJoin' ? [undefined] : [];
      const matches = (key) => (isMissing(key) ? undefined : rights.get(fingerprint(key)));
      return list(
        m.values.flatMap((left, i) =>
          (matches(keys[i]) ?? unmatched).map((right) => transform(left, right)),
        ),
      );
    },
    KERNEL,
  );
}

method(
  'crossJoin',
  (draw) => [draw.size < 40 ? draw.other() : draw.collection(2), ...transforms(draw)],
  (m, other, transform = pairOf) =>
    list(m.values.flatMap((left) => other.values.map((right) => transform(left, right)))),
);
