import * as E from 'es-toolkit';
import { Collection, compareBy } from 'kollect';
import _ from 'lodash';
import * as R from 'remeda';

/** Runs every library over a dozen row shapes with as many callbacks, as a real service has. */
export function seeOtherWork() {
  for (let shape = 0; shape < 12; shape++) {
    const [number, text] = [`amount${shape}`, `label${shape}`];
    const rows = Array.from({ length: 300 }, (_, i) => ({
      [text]: `t${(i * 31) % 97}`,
      [number]: ((i * 7919) % 101) / (1 + (shape % 2)),
    }));
    // Compiled, because each callback has to be a function of its own and not one more closure.
    const [key, label, test] = [number, text, `${number} > 9`].map(
      (body) => new Function('row', `return row.${body}`),
    );
    const compare = new Function('a', 'b', `return a.${number} - b.${number}`);

    for (let round = 0; round < 5; round++) {
      rows.filter(test).sort(compare).map(key);
      for (const list of [Collection.init(rows), Collection.init(rows.slice(0, 10))]) {
        list.filter(test).sortedByDescending(key).map(label).distinct().toArray();
        list.sortedWith(compareBy(label).thenBy(key)).sortedBy(label).map(key).distinct().sum();
        list
          .groupBy(shape % 2 ? key : label)
          .mapValues((group) => group.sumBy(key))
          .toObject();
        list.sumBy(key) + list.maxBy(key)[number] + list.associateBy(label).size;
      }
      const [list, fold] = [
        Collection.init(rows),
        new Function('sum', 'row', `return sum + row.${number}`),
      ];
      list.first(test) && list.last(test) && list.all(key) + list.any(test) + list.fold(0, fold);
      list.topBy(5, key).where(number, shape % 2 ? '>' : '<=', 9).size + list.map(key).median();
      list.where(number, '>', 9).groupingBy(label).eachSum(key).size +
        list.where({ [text]: 't1' }).size;
      list.innerJoin(rows, key, key, compare).size + R.takeFirstBy(rows, 5, key).length;
      _.find(rows, test) &&
        _.findLast(rows, test) &&
        _.every(rows, key) + _.some(rows, test) + _.reduce(rows, fold, 0);
      E.sum(rows.map(key)) + _.sum(rows.map(key));
      _.uniq(_.map(_.orderBy(_.filter(rows, test), [label, key], 'desc'), key));
      _.sumBy(_.sortBy(rows, label), key) + _.maxBy(rows, key)[number];
      _.mapValues(_.groupBy(rows, key), _.size) && _.keyBy(rows, label);
      E.uniq(E.orderBy(rows, [label, key], ['desc']).map(key));
      E.sumBy(E.sortBy(rows, [label]), key) + E.maxBy(rows, key)[number];
      E.groupBy(rows, key) && E.keyBy(rows, label);
      R.pipe(rows, R.filter(test), R.sortBy(label, [key, 'desc']), R.map(key), R.unique());
      R.sumBy(rows, key) + R.firstBy(rows, key)[number];
      R.groupBy(rows, key) && R.indexBy(rows, label);
    }
  }
}
