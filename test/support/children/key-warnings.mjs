// Prints the warnings of many calls, each made twice. Each call has a cause of its own.
import { AsyncSequence, Collection, defineKey, Sequence } from 'kollect';

let heard;
process.on('warning', ({ code, message }) => heard.push(`${code} ${message}`));

const FORMS = {
  'a tiny list': (rows) => Collection.from(rows),
  'a long list': (rows) => Collection.from(Array(300).fill(rows).flat()),
  'an indexed list': (rows) => FORMS['a long list'](rows).indexedOn('k'),
  'a Sequence': (rows) => Sequence.from(Array(1200).fill(rows).flat()),
  'an AsyncSequence': (rows) => AsyncSequence.from(rows),
};
const rowsOf = (keys) => keys.map((k) => ({ k }));

async function warningsOf(action) {
  heard = [];
  for (let i = 0; i < 2; i++) await (await action())?.toArray?.();
  await new Promise(setImmediate);
  return heard;
}

const newClass = () =>
  class Id {
    secret = 'private';
    equals() {}
  };

const COMPARING = {
  groupBy: (rows) => rows.groupBy('k'),
  distinctBy: (rows) => rows.distinctBy('k'),
  duplicates: (rows) => rows.drop(1).duplicates(['k']),
  associateBy: (rows) => rows.associateBy('k'),
  chunkedBy: (rows) => rows.chunkedBy('k'),
  eachCount: (rows) => rows.groupingBy('k').eachCount(),
  aggregate: (rows) => rows.aggregate((of) => ({ n: of.countDistinct('k') })),
  distinct: (rows) => rows.map('k').distinct(),
  toSet: (rows) => rows.map('k').toSet(),
  indexOf: (rows, k) => rows.map('k').indexOf(k),
  minus: (rows, k) => rows.map('k').minus([k]),
  where: (rows, k) => rows.where('k', 'not in', [k]),
  innerJoin: (rows, k) => rows.innerJoin([{ k }], 'k', 'k'),
  minusBy: (rows, k) => rows.minusBy([{ k }], 'k'),
};
const EAGER = {
  groupBy: (rows) => rows.inBackground().groupBy('k'),
  distinctBy: (rows) => rows.inBackground().distinctBy('k'),
  get: (_, k) => Collection.init({ a: 1 }).get(k),
};

const identity = [];
const forms = Object.entries(FORMS).map(([form, make]) => [form, make, COMPARING]);
for (const [form, make, calls] of [
  ...forms,
  ['a job or a keyed collection', FORMS['a long list'], EAGER],
]) {
  for (const [method, call] of Object.entries(calls)) {
    const Id = newClass();
    const rows = rowsOf([null, new Id(), new Id()]);
    identity.push({ form, method, warnings: await warningsOf(() => call(make(rows), new Id())) });
  }
}

// A pair of types is one cause, so every call takes another pair.
const SAMPLES = {
  string: '7',
  number: 7,
  bigint: 7n,
  boolean: true,
  Date: new Date(7),
  array: [7],
};
const names = Object.keys(SAMPLES);
const pairs = names.flatMap((a, i) => names.slice(i + 1).map((b) => [a, b]));
const MATCHING = [
  ['where', (rows, k) => rows.where('k', '>', k)],
  ['where', (rows, k) => rows.where({ k })],
  ['where', (rows, k) => rows.where('k', 'in', [null, k])],
  ['innerJoin', (rows, k) => rows.innerJoin(rowsOf([null, k]), 'k', 'k')],
  ['leftJoin', (rows, k) => rows.leftJoin([{ k }], 'k', 'k')],
];
const types = [];
const unused = { where: [...pairs], join: [...pairs] };
for (const [method, call] of MATCHING) {
  for (const [form, make] of Object.entries(FORMS)) {
    const [held, sought] = unused[method === 'where' ? method : 'join'].shift();
    const rows = rowsOf([null, SAMPLES[held]]);
    const warnings = await warningsOf(() => call(make(rows), SAMPLES[sought]));
    types.push({ form, method, held, sought, warnings });
  }
}

const quiet = [];
const Defined = newClass();
defineKey(Defined, () => 7);
const QUIET = {
  'missing keys': [[null, undefined, NaN], Symbol()],
  'a missing value that is sought': [[Symbol()], null],
  Collections: [[Collection.of(1)], Collection.of(1)],
  'a class without equals': [[new (class Row {})()], {}],
  'keys of one type that differ': [[Symbol()], Symbol()],
  'keys of which some have the type': [[{}, Symbol()], Symbol()],
  'a defined key': [[new Defined()], new Defined()],
};
for (const [title, [keys, k]] of Object.entries(QUIET)) {
  const warnings = [];
  for (const make of Object.values(FORMS)) {
    const calls = [...Object.values(COMPARING), MATCHING[1][1]];
    // A join looks at the first present key of each side alone.
    for (const call of calls.filter((one) => keys.length !== 2 || one !== COMPARING.innerJoin))
      warnings.push(...(await warningsOf(() => call(make(rowsOf(keys)), k))));
  }
  quiet.push({ title, warnings });
}

console.log(JSON.stringify({ identity, types, quiet }));
