// The process behind cost.mjs. An operation is a block of the library's code that V8 runs, an
// element that a built-in touches, or an element handed to the addon, whose own steps are unseen.
const { Session } = require('node:inspector');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { runInThisContext } = require('node:vm');

let touched = 0;

function charge(owner, names, costOf) {
  for (const name of names.split(' ')) {
    const original = owner[name];
    if (original === undefined) continue;
    owner[name] = function (...args) {
      const length = this?.length;
      const result = Reflect.apply(original, this, args);
      touched += costOf(length, result, args);
      return result;
    };
  }
}

const whole = (length) => length;
const made = (_, result) => result.length;
const clamped = (at, length) => (at < 0 ? Math.max(length + at, 0) : Math.min(at, length));
const span = (length, start = 0, end = length) =>
  Math.max(clamped(end, length) - clamped(start, length), 0);

const TypedArray = Object.getPrototypeOf(Int8Array);
for (const { prototype } of [Array, TypedArray]) {
  charge(prototype, 'slice concat flat flatMap with toReversed toSorted toSpliced', made);
  charge(prototype, 'shift unshift reverse sort join includes', whole);
  charge(prototype, 'forEach map filter reduce reduceRight', whole);
  charge(prototype, 'indexOf', (length, at, args) =>
    span(length, args[1], at < 0 ? length : at + 1),
  );
  charge(prototype, 'findIndex', (length, at) => (at < 0 ? length : at + 1));
  charge(prototype, 'lastIndexOf findLastIndex', (length, at) => length - Math.max(at, 0));
  charge(prototype, 'fill copyWithin', (length, _, args) => span(length, args[1], args[2]));
}
charge(Array.prototype, 'splice', (length, _, args) => span(length, args[0]) + args.length);
charge(TypedArray.prototype, 'set', (_, __, args) => args[0].length);
charge(Array, 'from', made);
charge(TypedArray, 'from', made);
charge(Object, 'keys values entries', made);
// With `next` replaced, V8 calls it for every spread and every `new Map(entries)` too.
for (const iterable of [[], new Map(), new Set()])
  charge(Object.getPrototypeOf(iterable.values()), 'next', () => 1);

for (const name of Object.getOwnPropertyNames(globalThis).filter((name) => /.Array$/.test(name))) {
  const Type = globalThis[name];
  globalThis[name] = Type.prototype.constructor = new Proxy(Type, {
    construct(_, args) {
      if (ArrayBuffer.isView(args[0])) touched += args[0].length;
      return Reflect.construct(Type, args);
    },
  });
}

const { dlopen } = process;
process.dlopen = (addon, ...rest) => {
  dlopen(addon, ...rest);
  const kernels = Object.keys(addon.exports).filter(
    (name) => typeof addon.exports[name] === 'function' && /^[a-z]/.test(name),
  );
  // A kernel's first argument is its number of elements.
  charge(addon.exports, kernels.join(' '), (_, __, args) => (args[0] > 0 ? args[0] : 0));
};

const session = new Session();
session.connect();

function post(method, parameters) {
  let answer;
  session.post(method, parameters, (error, result) => (answer = error ?? result));
  if (answer instanceof Error) throw answer;
  return answer;
}

// Only code that is compiled after this gets block counters.
post('Profiler.enable');
post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

const dist = join(__dirname, '..', '..', 'dist');
const kollect = require(dist);

/** The blocks run since the last call. A compiled copy of a loop has no URL. */
function takeBlocks() {
  return post('Profiler.takePreciseCoverage')
    .result.filter(({ url }) => url === '' || url.startsWith(pathToFileURL(dist).href))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((sum, { count }) => sum + count, 0);
}

const counting = (size, from = 0) => Array.from({ length: size }, (_, i) => from + i);

function plain(value) {
  if (value instanceof kollect.Collection) return value.toArray();
  return Array.isArray(value) ? value.map(plain) : value;
}

process.on('message', async ({ source, size }) => {
  try {
    const scenario = runInThisContext(source, { filename: 'scenario' });
    const action = await scenario({ ...kollect, size, counting });
    takeBlocks();
    touched = 0;
    const result = await action();
    const count = touched + takeBlocks();
    process.send({ count, result: plain(result) });
  } catch (error) {
    process.send({ error: String(error?.stack ?? error) });
  }
});
