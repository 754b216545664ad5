// Runs each kind of source × each place that takes one × each ending, and prints what went wrong.
// An unhandled error or a promise that never settles ends this process with a failure.
import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { AsyncSequence } from '../../dist/index.mjs';
import { cleanUp, kinds } from './sources.mjs';

const one = () => AsyncSequence.from([1]);
const same = () => 0;
const later = async (take) => (await null, take());
const argumentOf = (method, ...rest) => [method, (take) => one()[method](take(), ...rest)];
// These would give nothing, and so have no element to stop at.
const matcherOf = (method, ...rest) => [
  method,
  (take) => argumentOf(method, ...rest)[1](take).plus([1]),
];

const places = Object.fromEntries([
  ['from', (take) => AsyncSequence.from(take())],
  ['from a function', (take) => AsyncSequence.from(take)],
  ['lines', (take) => AsyncSequence.lines(take())],
  ['jsonLines', (take) => AsyncSequence.jsonLines(take())],
  ['concurrent map', (take) => AsyncSequence.from(take()).map(same, { concurrency: 4 })],
  ['flatMap', (take) => one().flatMap(take)],
  ['concurrent flatMap', (take) => one().flatMap(() => later(take), { concurrency: 2 })],
  [
    'queued by flatMap',
    (take) => AsyncSequence.from([() => [1], take]).flatMap((f) => f(), { concurrency: 2 }),
  ],
  ['ifEmpty', (take) => AsyncSequence.from([]).ifEmpty(() => later(take))],
  ...['plus', 'union', 'zip', 'minus', 'subtract', 'crossJoin'].map((name) => argumentOf(name)),
  ...['innerJoin', 'leftJoin', 'fullJoin'].map((name) => argumentOf(name, same, same)),
  ...['intersect', 'intersectValues'].map((name) => matcherOf(name)),
  ...['minusBy', 'intersectBy'].map((name) => matcherOf(name, same)),
  ['equals', (take) => ({ equalsOf: (first, options) => first.equals(take(), options) })],
]);

const mine = Object.assign(new Error('mine'), { code: 'MINE' });
const fail = () => Promise.reject(mine);
const unopened = () =>
  AsyncSequence.from(() => {
    throw mine;
  });
const stall = () => new Promise(() => {});

/** For each: the source's mood, the code that it rejects with, and what it does to a sequence. */
const endings = {
  'the end': ['whole', undefined, (sequence) => sequence],
  'an early exit': ['whole', undefined, (sequence) => sequence.take(1)],
  "a callback's error": ['whole', 'MINE', (sequence) => sequence.onEach(fail)],
  "the source's error": ['failing', 'source', (sequence) => sequence],
  'an abort in a read': [
    'stalling',
    'ABORT_ERR',
    (sequence) => sequence.plus(AsyncSequence.from([stall()])),
  ],
  'an abort in a callback': ['whole', 'ABORT_ERR', (sequence) => sequence.onEach(stall)],
  'nothing read': ['whole', undefined, (sequence) => sequence.take(0)],
  'never reached': ['failing', undefined, (sequence) => one().plus(sequence).take(1)],
  'the first source fails to open': ['whole', 'MINE', (sequence) => unopened().zip(sequence)],
};

/** `equals` ends a chain, so each ending is put to the sequence that it is called on. */
function count(chain, end, options) {
  if (chain.equalsOf === undefined) return end(chain).count(options);
  return chain.equalsOf(end(one()), options);
}

async function problemsOf(kind, wrap, place, [mood, expected, end]) {
  const source = await kind(mood);
  const chain = place(() => wrap(source.take()));
  // A stream fails, and an interface emits, whether or not a run has begun.
  await (mood === 'failing' ? sleep(1) : new Promise(setImmediate));
  const controller = new AbortController();
  const { signal } = controller;
  const result = count(chain, end, { signal });
  if (expected === 'ABORT_ERR') setTimeout(() => controller.abort(), 2);
  const code = await result.then(
    () => undefined,
    (error) => error.code ?? error.cause?.code ?? error.stack,
  );
  // An abort does not wait long for a generator.
  if (code === 'ABORT_ERR' && kind === kinds.generator)
    for (let i = 0; i < 2; i++) await new Promise(setImmediate);
  const listeners = getEventListeners(signal, 'abort').map(() => 'an abort listener');
  const wanted = expected === 'source' ? source.code : expected;
  // With `equals`, the comparison itself may end the run first.
  const isRight = code === wanted || (chain.equalsOf && [undefined, source.code].includes(code));
  return [...(isRight ? [] : [`ended with ${code}`]), ...listeners, ...(await source.leftovers())];
}

const wrappings = {
  'as it is': (source) => source,
  'in lines': (source) => AsyncSequence.lines(source),
};
// Any arguments after the kind are the only places to try.
const [problems, kind, ...only] = [{}, ...process.argv.slice(2)];
let cells = 0;
for (const [wrapping, wrap] of Object.entries(wrappings)) {
  for (const [name, place] of Object.entries(places)) {
    if (only.length > 0 && !only.includes(name)) continue;
    if (kind.endsWith('path') && wrapping === 'as it is' && !/lines$/i.test(name)) continue;
    for (const [ending, how] of Object.entries(endings)) {
      if (kinds[kind].cannotFail && how[0] === 'failing') continue;
      const found = await problemsOf(kinds[kind], wrap, place, how);
      if (found.length > 0) problems[`${name}, ${wrapping}, ${ending}`] = found;
      cells++;
    }
  }
}
cleanUp();
console.log(JSON.stringify({ cells, problems }));
