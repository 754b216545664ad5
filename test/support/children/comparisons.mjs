// Counts, for each row, how often a query compares two strings by locale.
import { Collection, compareBy } from '../../../dist/index.mjs';

let count = 0;
const counted = (compare) =>
  function (...args) {
    count++;
    return compare.apply(this, args);
  };
const { get } = Object.getOwnPropertyDescriptor(Intl.Collator.prototype, 'compare');
Object.defineProperty(Intl.Collator.prototype, 'compare', {
  get() {
    return counted(get.call(this));
  },
});
String.prototype.localeCompare = counted(String.prototype.localeCompare);

const SIZE = 5000;
const locale = { locale: 'sv' };
const order = compareBy('name', locale).thenBy('id');
const plain = Collection.from(
  Array.from({ length: SIZE }, (_, id) => ({ id, name: `å${(id * 7919) % SIZE}` })),
);
const indexed = plain.indexedOn('name', 'id');
indexed.where({ name: 'å1' });
const after = plain.page(order, { size: 10 }).next;

function comparisonsOf(query) {
  count = 0;
  query().toArray();
  return count / SIZE;
}

const counts = { sort: comparisonsOf(() => plain.sortedWith(order)) };
for (const [form, rows] of Object.entries({ plain, indexed })) {
  counts[`${form} page`] = comparisonsOf(() => rows.page(order, { size: 10, after }).items);
  counts[`${form} take`] = comparisonsOf(() => rows.sortedWith(order).take(10));
  counts[`${form} topBy`] = comparisonsOf(() =>
    rows.add({ id: -1, name: 'a' }).topBy(10, 'name', locale),
  );
}
console.log(JSON.stringify(counts));
