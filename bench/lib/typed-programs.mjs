// Programs for the compiler to check.
const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('\n');

/** Each chain in kollect, and then in lodash. */
const chains = [
  [
    ".filter((r) => r.total > 1).sortedBy('total').map((r) => r.name).toArray()",
    ".filter((r) => r.total > 1).sortBy('total').map((r) => r.name).value()",
  ],
  [
    ".groupBy('status').mapValues((g) => g.sumBy('total')).toObject()",
    ".groupBy('status').mapValues((g) => _.sumBy(g, 'total')).value()",
  ],
  [
    ".where({ status: 'open' }).map('address.city').distinct().toArray()",
    ".filter({ status: 'open' }).map('address.city').uniq().value()",
  ],
  [
    ".distinctBy('name').sortedByDescending((r) => r.placed).take(5).associateBy('id').toObject()",
    ".uniqBy('name').orderBy((r) => r.placed, 'desc').take(5).keyBy('id').value()",
  ],
  [
    '.flatMap((r) => r.tags).chunked(2).map((pair) => pair.size).sum()',
    '.flatMap((r) => r.tags).chunk(2).map((pair) => pair.length).sum()',
  ],
];

/** 200 chains over 40 types of row. */
export function ordinaryChains(library) {
  const [head, wrap, side] =
    library === 'kollect'
      ? ["import { Collection } from 'kollect';", 'Collection.init', 0]
      : ["import _ from 'lodash';", '_', 1];
  const forRow = (n) => `
    interface Row${n} {
      id: number; name: string; total: number; status: 'open' | 'paid'; placed: Date;
      tags: string[]; address: { city: string }; own${n}: boolean;
    }
    declare const rows${n}: Row${n}[];
    ${numbered(chains.length, (i) => `export const result${n}_${i} = ${wrap}(rows${n})${chains[i][side]};`)}`;
  return `${head}\n${numbered(40, forRow)}`;
}

/** 12 models of 54 columns and 6 relations to each other, each sorted by paths. */
export function wideModels() {
  const types = ['string', 'number', 'Date', 'boolean', 'string | null'];
  const forModel = (n) => `
    interface Model${n} {
      name: string;
      ${numbered(53, (i) => `column${n}_${i}: ${types[i % types.length]};`)}
      ${numbered(6, (i) => `relation${i}: Model${(n + i + 1) % 12}${i > 3 ? '[]' : ''};`)}
    }
    declare const rows${n}: Collection<Model${n}>;
    export const sorted${n} = rows${n}
      .sortedWith(compareBy<Model${n}>('name').thenBy('relation0.name'))
      .sortedWith(compareByFields<Model${n}>('name', ['name', 'relation1.relation2.name']))
      .sortedBy('relation0.relation1.relation2.name');`;
  return `import { Collection, compareBy, compareByFields } from 'kollect';\n${numbered(12, forModel)}`;
}
