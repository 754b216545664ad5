import { describe, expect, test } from 'vitest';
import { addon, argumentsFor } from '../support/addon.mjs';
import { expectError } from '../support/expect.mjs';

const { ArrayHandle } = addon;
const strangers = [
  undefined,
  null,
  'text',
  1n,
  Symbol('s'),
  {},
  [1, 2],
  () => 1,
  new ArrayBuffer(64),
  new DataView(new ArrayBuffer(64)),
  new BigInt64Array(999),
];
const readsSharedMemory = ['sum', 'find', 'findExtreme'];

function detached(array) {
  const copy = array.slice();
  structuredClone(copy.buffer, { transfer: [copy.buffer] });
  return copy;
}

test('every export is covered here', () => {
  const covered = [
    ...Object.keys(argumentsFor),
    'ArrayHandle',
    'adviseHugePages',
    'limitSimd',
    'simd',
    'version',
  ];
  expect(Object.keys(addon).sort()).toEqual(covered.sort());
});

describe.each(Object.keys(argumentsFor))('%s', (name) => {
  const keys = name.endsWith('Strings') ? ['b', 'a', 'ab'] : [2, 1, 3];
  const good = argumentsFor[name](keys);
  const buffers = [...good.keys()].filter((i) => ArrayBuffer.isView(good[i]));
  const refuses = (i, value, errorClass, message = `${name}: argument ${i + 1} must be`) =>
    expectError(() => addon[name](...good.with(i, value)), errorClass, 'ADDON', message);

  test('refuses a wrong type in each place', () => {
    good.forEach((argument, i) => {
      const others = [true, 1, new Float64Array(99)].filter((v) => typeof v !== typeof argument);
      const isWrong = (value) => typeof value !== 'function' || typeof argument !== 'function';
      for (const value of [...strangers.filter(isWrong), ...others]) refuses(i, value, TypeError);
      expectError(() => addon[name](...good.slice(0, i)), TypeError, 'ADDON', name);
    });
  });

  test('refuses a bad count, and each buffer that is short or detached', () => {
    for (const count of [-1, 0.5, NaN, Infinity, 2 ** 32 + 3, 2 ** 64])
      refuses(0, count, RangeError);
    refuses(0, keys.length + 1, RangeError, 'long enough');
    for (const i of buffers) {
      refuses(i, good[i].subarray(0, -1), RangeError);
      refuses(i, detached(good[i]), RangeError);
    }
  });

  if (readsSharedMemory.includes(name)) return;

  test('refuses memory that could change under it', () => {
    for (const i of buffers) {
      refuses(i, new good[i].constructor(new SharedArrayBuffer(1024)), TypeError);
      refuses(i, new Int8Array(1024), TypeError);
    }
    // A job only reads its arguments.
    if (name.startsWith('start')) return;
    const memory = new ArrayBuffer(1024);
    const overlapping = good.map((value, i) =>
      buffers.includes(i) ? new value.constructor(memory) : value,
    );
    expectError(
      () => addon[name](...overlapping),
      RangeError,
      'ADDON',
      "the other arguments' memory",
    );
  });
});

test('offsets must ascend, and founders must be among the keys', () => {
  const ordering = argumentsFor.orderStrings(['a', 'b']).with(1, Uint32Array.of(0, 9, 2));
  expectError(() => addon.orderStrings(...ordering), RangeError, 'ADDON', 'ascending');
  const grouping = argumentsFor.groupNumbers([1, 2], 3);
  expectError(() => addon.groupNumbers(...grouping), RangeError, 'ADDON', 'at most the count');
});

test('adviseHugePages takes any typed array, and changes nothing in it', () => {
  const column = new Uint8Array(9e6).fill(7);
  for (const part of [column, column.subarray(1, 99), detached(column)])
    addon.adviseHugePages(part);
  expect(column.every((byte) => byte === 7)).toBe(true);
  expectError(() => addon.adviseHugePages([1]), TypeError, 'ADDON', 'argument 1');
});

describe('ArrayHandle', () => {
  test('holds the count and decides separation', () => {
    const handle = new ArrayHandle();
    const column = Int16Array.of(1, 2, 3).subarray(1);
    expect([handle.mustSeparate(false), handle.mustSeparate(true)]).toEqual([false, true]);
    handle.retain();
    handle.retain();
    expect([handle.mustSeparate(false), handle.refCount()]).toEqual([true, 3]);
    const padded = new Int16Array(4);
    handle.separate(column, padded.subarray(1, 3));
    expect([padded, handle.refCount()]).toEqual([Int16Array.of(0, 2, 3, 0), 2]);
    handle.separate(detached(column), new Int16Array(0));
    expect([handle.mustSeparate(false), handle.refCount()]).toEqual([false, 1]);
  });

  test('refuses misuse and keeps its count', () => {
    const handle = new ArrayHandle();
    for (const value of strangers) {
      expectError(() => handle.mustSeparate(value), TypeError, 'ADDON', 'argument 1');
      expect(() => ArrayHandle.prototype.retain.call(value)).toThrow(TypeError);
    }
    const column = new Int16Array(2);
    expectError(() => handle.separate([1, 2], column), TypeError, 'ADDON', 'argument 1');
    for (const target of [undefined, [1, 2], new Int8Array(2)])
      expectError(() => handle.separate(column, target), TypeError, 'ADDON', 'argument 2');
    for (const target of [new Int16Array(1), new Int16Array(3), detached(new Int16Array(2))])
      expectError(() => handle.separate(column, target), RangeError, 'ADDON', 'argument 2');
    expect(handle.refCount()).toBe(1);
    expect(() => ArrayHandle()).toThrow(TypeError);
    handle.release();
    const calls = { release: [], retain: [], mustSeparate: [false], separate: [column, column] };
    for (const [method, args] of Object.entries(calls)) {
      expectError(() => handle[method](...args), RangeError, 'ADDON', 'every share is released');
    }
  });
});
