import { describe, expect, test } from 'vitest';
import { addon, scanArgumentsFor } from '../support/addon.mjs';
import { expectError } from '../support/expect.mjs';

// The tags of native/kernels/json_lines.h.
const [ABSENT, NULL, FALSE, TRUE, NUMBER, OBJECT, ASCII, UTF8, JSON_TEXT] = Array(9).keys();

const LINE = String.raw`{"b":[true,false,null,{"c":-1.5e+3}],"s":"é東😀\u00e9\n and sixteen more","id":"x"}`;

describe.each([
  ['scanJsonLines', (args) => addon.scanJsonLines(...args)],
  [
    'startScanJsonLines',
    (args) => new Promise((done) => expect(addon.startScanJsonLines(...args, 99, done)).toBe(true)),
  ],
])('%s', (name, scan) => {
  test('finds the end of each whole line, and the kind of its field', async () => {
    const values = ['null', 'false', 'true', '-2.5', '"x"', '"é"', '"\\n"', '[1]', '1e3'];
    const lines = [...values.map((value) => `{"id":${value}}\n`), '{}\r\n'];
    const args = scanArgumentsFor(`${lines.join('')}{"id":1}`, 'id', lines.length + 1);
    const [ends, tags, cells] = args.slice(-3);
    expect(await scan(args)).toBe(lines.length);
    const kinds = [NULL, FALSE, TRUE, NUMBER, ASCII, UTF8, JSON_TEXT, JSON_TEXT, JSON_TEXT, ABSENT];
    let end = 0;
    expect(lines.map((_, i) => [ends[i], tags[2 * i], tags[2 * i + 1]])).toEqual(
      lines.map((line, i) => [(end += Buffer.byteLength(line)), OBJECT, kinds[i]]),
    );
    expect(cells[2 * 3 + 1]).toBe(-2.5);
  });

  test('stops when its results are full', async () => {
    for (const room of [0, 1, 2])
      expect(await scan(scanArgumentsFor('{}\n{}\n{}\n', 'id', room))).toBe(room);
  });

  test('reads nothing past a line that is cut short, and does not accept it', async () => {
    const bytes = Buffer.from(LINE);
    for (let size = 0; size <= bytes.length; size++) {
      const args = scanArgumentsFor([...bytes.subarray(0, size), 0x0a], 'id', 1);
      expect(await scan(args)).toBe(1);
      expect(args.at(-2)[0]).toBe(size === bytes.length ? OBJECT : ABSENT);
    }
  });

  test('refuses a start, a size or a tree that is out of bounds', () => {
    const good = [...scanArgumentsFor('{}\n', 'id', 1), 99, () => expect.unreachable()];
    const trees = [
      [4, 1],
      [4, 2 ** 32 - 1],
      [5, 3],
      [2, 2],
      [3, 2 ** 32 - 1],
    ].map(([at, value]) => [5, good[5].with(at, value)]);
    for (const [i, value] of [[2, 4], [3, 2 ** 21 + 1], [4, 0], [4, 257], [6, 3], [8, 2], ...trees])
      expectError(() => addon[name](...good.with(i, value)), RangeError, 'ADDON', name);
  });
});
