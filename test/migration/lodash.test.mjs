// docs/lodash.md is the source: its cells are what runs here, on its own sample data and on more.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import * as kollect from 'kollect';
import _ from 'lodash';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { typeErrors } from '../support/examples.mjs';
import { differences, EMPTY } from './lodash-differences.mjs';
import { outcomeOf, plain, readPage, rowsOf } from './pages.mjs';

const page = readPage('lodash.md');
const rows = rowsOf(page).map(({ theirs, ours, section, claims }) => ({
  section,
  claims,
  name: /_\.(\w+)/.exec(theirs)[1],
  theirs: theirs.slice(1, -1),
  ours: ours.slice(1, -1),
}));

const toJs = _.memoize((code) => ts.transpile(code, { target: ts.ScriptTarget.ES2023 }));
const declarations = /^## How to read the tables$.*?^import .*?\n(.*?)^Collection/ms.exec(page)[1];
const names = [...declarations.matchAll(/^const (\w+)/gm)].map(([, name]) => name);
const samples = new Function(`${toJs(declarations)}; return { ${names} };`)();
const isData = (value) => typeof value === 'object';

/** Few different values, so that the lists have repeats and overlap. */
function generated(size, seed) {
  const int = (min, max) => fc.integer({ min, max });
  const list = (item) => fc.array(item, { minLength: size, maxLength: size });
  const user = fc.record({
    id: int(0, size),
    team: fc.constantFrom('web', 'ops', 'art'),
    age: int(0, size),
    home: fc.record({ city: fc.constantFrom('Oslo', 'Bern') }),
    tags: fc.array(fc.constantFrom('a', 'b'), { maxLength: 2 }),
  });
  const data = fc.record({
    nums: list(int(-2, size)),
    more: list(int(0, size + 2)),
    asc: list(int(0, 12).map((v) => v / 2)).map((values) => _.sortBy(values)),
    names: list(int(0, 9).map((v) => `p${v % 3}.q${v}`)),
    pairs: list(fc.tuple(int(0, 9), int(0, 9))),
    users: list(user).map((users) => _.sortBy(users, 'id')),
    others: list(user),
    n: int(1, 6),
    x: int(0, 6),
    price: int(8, 800).map((v) => v / 8),
  });
  return structuredClone(fc.sample(data, { seed, numRuns: 1, unbiased: true })[0]);
}

const dataSets = [
  {},
  { others: samples.users, config: {}, stock: { tea: 1, rice: 1 } },
  ...[1, 2, 3, 5, 8, 13, 80].map((size) => generated(size, size)),
];

/** Runs code on a fresh copy of the data. Gives its result, and the data and visits after it. */
function run(code, data, wrap) {
  const visited = [];
  const given = { ...samples, visit: (value) => void visited.push(value), ...data };
  const values = _.mapValues(given, (value) => (isData(value) ? wrap(_.cloneDeep(value)) : value));
  const scope = { _, ...kollect, ...values };
  const evaluate = new Function('code', ...Object.keys(scope), 'return eval(code)');
  const result = outcomeOf(() => evaluate(toJs(code), ...Object.values(scope)));
  return { result, effects: plain({ ..._.pickBy(values, isData), visited }) };
}
const withLodash = (code, data) => run(code, data, _.identity);
const withKollect = (code, data) => run(code, data, (value) => kollect.Collection.init(value));

test.each(['Array', 'Collection', 'Math'])('each function of %s has a row', (category) => {
  const source = readFileSync(createRequire(import.meta.url).resolve('lodash'), 'utf8');
  const documented = [...source.matchAll(/\/\*\*((?:(?!\*\/).)*)\*\/\s*(?:function|var) (\w+)/gs)];
  const tag = new RegExp(`@category ${category}$`, 'gm');
  const found = documented.filter(([, comment]) => comment.match(tag));
  expect(found.length).toBe(source.match(tag).length);

  const functions = found.map(([, , name]) => _[name]);
  const withAliases = Object.keys(_).filter((name) => functions.includes(_[name]));
  const listed = rows.filter(({ section }) => section === category).map(({ name }) => name);
  expect(_.difference(withAliases, listed)).toEqual([]);
});

const [random, determined] = _.partition(rows, ({ name }) => /^(sample|shuffle)/.test(name));
const casesOf = ({ name }, claim) => [differences[claim]?.[name] ?? []].flat();

test.each(determined)('$theirs is $ours', (row) => {
  const differsWhenEmpty = row.claims.some((claim) =>
    casesOf(row, claim).some(({ data }) => data === EMPTY),
  );
  const isForEffect = row.theirs.endsWith(';');
  if (isForEffect) expect(withLodash(row.theirs).effects).not.toEqual(withLodash('').effects);

  for (const data of differsWhenEmpty ? dataSets : [...dataSets, EMPTY]) {
    const [expected, actual] = [withLodash(row.theirs, data), withKollect(row.ours, data)];
    if (!isForEffect) expect(actual.result).toStrictEqual(expected.result);
    // lodash's own comparison is the quicker, and vitest's explains a failure.
    if (!_.isEqual(actual.effects, expected.effects))
      expect(actual.effects).toStrictEqual(expected.effects);
  }
});

describe.each(random)('$theirs and $ours', ({ name, theirs, ours }) => {
  const sides = [
    ['lodash', (data) => withLodash(theirs, data)],
    ['kollect', (data) => withKollect(ours, data)],
  ];
  test.each(sides)('%s draws each possible result, and changes nothing', (_side, draw) => {
    const possible = {
      sample: ['1', '2', '3'],
      sampleSize: ['[1,2]', '[1,3]', '[2,1]', '[2,3]', '[3,1]', '[3,2]'],
      shuffle: ['[1,2,3]', '[1,3,2]', '[2,1,3]', '[2,3,1]', '[3,1,2]', '[3,2,1]'],
    };
    // One of six results is missed in 200 draws less than once in 10^15 runs.
    const draws = _.times(200, () => draw({ nums: [1, 2, 3], n: 2 }));
    expect(_.uniq(draws.map(({ result }) => JSON.stringify(result))).sort()).toEqual(
      possible[name],
    );
    expect(_.uniq(draws.map(({ effects }) => effects.nums.join()))).toEqual(['1,2,3']);
    expect(draw(EMPTY).result).toEqual(name === 'sample' ? undefined : []);
  });
});

const stated = rows.flatMap((row) => row.claims.map((claim) => ({ ...row, claim })));

test.each(stated)('$name: $claim', (row) => {
  const cases = casesOf(row, row.claim);
  expect(cases, 'the cases in lodash-differences.mjs').not.toEqual([]);
  for (const { data, theirs = row.theirs, ours = row.ours, gives } of cases) {
    expect([withLodash(theirs, data).result, withKollect(ours, data).result]).toStrictEqual(gives);
  }
  expect(cases.some(({ gives }) => !_.isEqual(...gives))).toBe(true);
});

test('each difference that is asserted is on the page', () => {
  const asserted = Object.entries(differences).flatMap(([claim, byName]) =>
    Object.keys(byName).map((name) => `${name}: ${claim}`),
  );
  expect(asserted.sort()).toEqual(stated.map(({ name, claim }) => `${name}: ${claim}`).sort());
});

test('the kollect column compiles under strict', () => {
  const wrapped = names.filter((name) => isData(samples[name]));
  const code = [
    `import { ${Object.keys(kollect)} } from 'kollect';`,
    declarations,
    `const data = { ${wrapped} };`,
    '{',
    ...wrapped.map((name) => `const ${name} = Collection.init(data.${name});`),
    ...rows.map(({ ours }) => `{ ${ours} }`),
    '}',
  ].join('\n');
  expect(typeErrors([{ code }], import.meta.dirname.replaceAll('\\', '/'))).toEqual([]);
});
