// Hundreds of overlapping jobs, among writes, aborts and garbage collections.
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { setImmediate } from 'node:timers/promises';
import { Collection, compareBy } from 'kollect';
import { below, pick, times } from '../support/pools.mjs';
import { seededRandom } from '../support/random.mjs';

const random = seededRandom(process.argv[2]);
const text = (n) => `key ${n % 997}`;
const byText = (a, b) => (text(a) > text(b)) - (text(a) < text(b));
const firstWith = (key) => (values) => {
  const seen = new Set();
  return values.filter((n) => seen.size < seen.add(key(n)).size);
};

const jobs = [
  [(b) => b.sorted(), (values) => values.toSorted((a, b) => a - b)],
  [(b) => b.sortedBy(text), (values) => values.toSorted(byText)],
  [
    (b) => b.sortedWith(compareBy(text).thenByDescending((n) => n)),
    (values) => values.toSorted((a, b) => byText(a, b) || b - a),
  ],
  [(b) => b.distinct(), firstWith((n) => n)],
  [(b) => b.distinctBy(String), firstWith(String)],
  [
    async (b) => (await b.groupBy((n) => n % 50)).map((group) => group.first()),
    firstWith((n) => n % 50),
  ],
];

function newSubject() {
  const model = times(pick(random, [10, 1500, 4000, 12_000]), () => below(random, 1e5));
  const source = pick(random, [[...model], Int32Array.from(model)]);
  return { model, source, list: Collection[pick(random, ['init', 'from'])](source) };
}

const subjects = times(6, newSubject);
const changes = [
  ({ list, model }) => list.set(0, (model[0] = below(random, 1e5))),
  ({ list, model }) => (list.add(7), model.push(7)),
  ({ list, model }) => (list.reverse(), model.reverse()),
  ({ list, model, source }) => list.storageInfo().borrowed && (source[1] = model[1] = 5),
  (subject) => (subject.list = subject.list.copyOf()),
  (subject) => (subject.list.dispose(), Object.assign(subject, newSubject())),
];

const pending = [];
const controllers = [];
const outcomes = { finished: 0, aborted: 0 };
for (let step = 0; step < 400; step++) {
  const subject = pick(random, subjects);
  const [start, model] = pick(random, jobs);
  const before = [...subject.model];
  const controller = new AbortController();
  controllers.push(controller);
  pending.push(
    start(subject.list.inBackground({ signal: controller.signal })).then(
      (result) => (deepStrictEqual(result.toArray(), model(before)), outcomes.finished++),
      (error) => {
        if (!controller.signal.aborted) throw error;
        strictEqual(error.name, 'AbortError');
        outcomes.aborted++;
      },
    ),
  );
  pick(random, changes)(pick(random, [subject, ...subjects]));
  if (random() < 0.3) pick(random, controllers.slice(-8)).abort();
  if (step % 40 === 0) globalThis.gc();
  if (random() < 0.3) await setImmediate();
}
await Promise.all(pending);

for (const { list, model } of subjects) deepStrictEqual(list.toArray(), model);
ok(outcomes.finished > 100 && outcomes.aborted > 10);
console.log('done');
