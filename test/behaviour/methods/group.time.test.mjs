import { AsyncSequence, Collection, Sequence, timeBucket } from 'kollect';
import { DateTime, IANAZone } from 'luxon';
import { Readable } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { below, pick, times } from '../../support/pools.mjs';
import { run } from '../../support/process.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed, timeout } from '../../support/runs.mjs';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const UNITS = ['minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'];
const same = (value) => value;
const iso = (date) => date?.toISOString();
const startOf = (value, unit, timeZone) => timeBucket(same, unit, { timeZone })(value);
const range = (from, to, unit, timeZone) =>
  Collection.timeRange(from, to, unit, { timeZone }).toArray();

/** A zone, and an instant at which its clock was changed. */
const CHANGES = [
  ['UTC', '1970-01-01T00:00Z'],
  ['Europe/Oslo', '2024-03-31T01:00Z'],
  ['Europe/Oslo', '2024-10-27T01:00Z'],
  ['America/Sao_Paulo', '2017-10-15T03:00Z'], // No midnight.
  ['America/Sao_Paulo', '2018-02-18T02:00Z'], // From midnight back to 23:00.
  ['America/Havana', '2023-11-05T05:00Z'], // Two midnights.
  ['America/Asuncion', '2023-10-01T04:00Z'], // No midnight at the start of a quarter.
  ['America/St_Johns', '2023-11-05T04:30Z'],
  ['Asia/Kathmandu', '1985-12-31T18:30Z'], // From +05:30 to +05:45, at the start of a year.
  ['Australia/Lord_Howe', '2024-10-05T15:30Z'], // Half an hour forward.
  ['Pacific/Apia', '2011-12-30T10:00Z'], // No 30 December.
  ['America/New_York', '1966-10-30T06:00Z'],
  ['Africa/Monrovia', '1972-01-07T00:44:30Z'], // From -00:44:30.
];

/** What the zone's clock and calendar show, down to the unit. The offset tells a repeated hour apart. */
function labelOf(time, unit, zone) {
  const offset = Math.round(zone.offset(time) * MINUTE);
  const local = DateTime.fromMillis(time + offset, { zone: 'utc' }).startOf(unit);
  return `${local.toISO()} ${unit === 'minute' || unit === 'hour' ? offset : ''}`;
}

describe.each(CHANGES)('in %s around %s', (timeZone, text) => {
  const [zone, change] = [IANAZone.create(timeZone), Date.parse(text)];

  test('a period starts when the clock first shows it, by Luxon', { timeout }, () => {
    const random = seededRandom(`${seed} ${timeZone} ${text}`);
    const near = () => change + Math.round((2 * random() - 1) * pick(random, [HOUR, DAY, 9e12]));
    const instants = [change - 1, change, change + HOUR, change + DAY, ...times(6 * runs, near)];
    for (const time of instants) {
      for (const unit of UNITS) {
        const start = +startOf(time, unit, timeZone);
        const message = `the ${unit} of ${iso(new Date(time))}`;
        const [label, first, before] = [time, start, start - 1].map((t) => labelOf(t, unit, zone));
        expect(start, message).toBeLessThanOrEqual(time);
        // A clock that is moved within an hour does not start another.
        expect(first.split(' ')[0], message).toBe(label.split(' ')[0]);
        expect(before, message).not.toBe(first);
        if (time - start > 2 * HOUR) expect(first, message).toBe(label);
      }
    }
  });

  test.each([
    ['minute', 15_000, 5 * MINUTE],
    ['hour', 15 * MINUTE, 4 * HOUR],
    ['day', 6 * HOUR, 3 * DAY],
    ['week', 2 * DAY, 20 * DAY],
    ['quarter', 30 * DAY, 200 * DAY],
  ])('timeRange has each %s once', (unit, step, reach) => {
    const instants = times((2 * reach) / step, (i) => change - reach + i * step);
    const labels = new Set(instants.map((time) => labelOf(time, unit, zone)));
    const starts = range(instants[0], instants.at(-1) + 1, unit, timeZone);
    expect(starts.map((start) => labelOf(+start, unit, zone))).toEqual([...labels]);
    const keys = Collection.init(instants).groupBy(timeBucket(same, unit, { timeZone }));
    expect(keys.keys().toArray()).toEqual(starts);
  });
});

test.each([
  // From 02:00 back to 01:30: one long hour.
  ['Australia/Lord_Howe', '2024-04-06', ['13:00', '14:00', '15:30']],
  // From 03:45 back to 02:45.
  ['Pacific/Chatham', '2024-04-06', ['12:15', '13:15', '14:00', '14:15', '15:15']],
])('the hours in %s on %s', (timeZone, day, clocks) => {
  const starts = clocks.map((clock) => new Date(`${day}T${clock}Z`));
  expect(range(starts[0], +starts.at(-1) + 1, 'hour', timeZone)).toEqual(starts);
  starts.slice(1).forEach((start, i) => {
    expect(startOf(start, 'hour', timeZone)).toEqual(start);
    expect(startOf(start - 1, 'hour', timeZone)).toEqual(starts[i]);
  });
});

test('one selector gives the right day for thousands of days', () => {
  const day = timeBucket(same, 'day', { timeZone: 'Asia/Kolkata' });
  const random = seededRandom(seed);
  const midnights = times(5000, () => below(random, 5000) * DAY - 5.5 * HOUR);
  expect(midnights.map((time) => +day(time + below(random, DAY)))).toEqual(midnights);
});

test('the zone of the machine does not matter', () => {
  const source = `const { Collection, timeBucket } = require('./dist/index.js');
    console.log(JSON.stringify([
      new Date(0).getTimezoneOffset(),
      timeBucket((x) => x, 'day')('2024-03-10 23:30'),
      timeBucket((x) => x, 'month', { timeZone: 'Asia/Tokyo' })('2024-03-01'),
      Collection.timeRange('2024-03-10', '2024-03-12', 'day'),
    ]))`;
  const output = run(process.execPath, ['-e', source], { env: { TZ: 'America/Los_Angeles' } });
  const [tenth, eleventh] = ['2024-03-10T00:00:00.000Z', '2024-03-11T00:00:00.000Z'];
  expect(JSON.parse(output)).toEqual([480, tenth, '2024-02-29T15:00:00.000Z', [tenth, eleventh]]);
});

describe('what is read as a time', () => {
  test.each([
    ...['2024-05-03', '2024-02-29', '0099-12-31', '+012024-01-01', '-000001-03-01'],
    ...['2024-05-03T14', '2024-05-03T14:07', '2024-05-03 14:07:59', '2024-05-03T24:00'],
    ...['2024-05-03T14:07:59.999999Z', '2024-05-03T14:07:59,5+05:45', '2024-05-03 14:07-0330'],
    ...['2024-05-03 14:07:00+02', '1969-12-31T23:59:59.999Z', '2024-03-31T02:30'],
  ])('%s is read as Luxon reads it', (text) => {
    for (const zone of ['UTC', 'Europe/Oslo', 'America/Sao_Paulo']) {
      const expected = DateTime.fromISO(text.replace(' ', 'T'), { zone }).startOf('minute');
      expect(startOf(text, 'minute', zone)).toEqual(expected.toJSDate());
    }
  });

  test('a local time that occurs twice is the first', () => {
    expect(startOf('2024-10-27T02:30', 'hour', 'Europe/Oslo')).toEqual(new Date('2024-10-27'));
  });

  test('a missing value has no period', () => {
    for (const value of [undefined, null, NaN, '', new Date(NaN)])
      expect(startOf(value, 'day')).toBeUndefined();
  });

  test.each([
    ...['03/05/2024', 'May 3, 2024', '1714744800000', ' 2024-05-03', '2024-5-3', '2024-05-03T'],
    ...['2023-02-29', '1900-02-29', '2024-04-31', '2024-13-01', '2024-00-10', '2024-01-00'],
    ...['2024-05-03T24:01', '2024-05-03T10:60', '2024-05-03T10:00+24:00', '+999999-01-01'],
    ...[Infinity, 9e15],
  ])('%s throws, and is named', (value) => {
    const text = String(value);
    for (const zone of ['UTC', 'Europe/Oslo']) {
      expectError(() => startOf(value, 'day', zone), RangeError, 'OUT_OF_RANGE', text);
      expectError(() => range(value, 0, 'day', zone), RangeError, 'OUT_OF_RANGE', text);
    }
  });

  test.each([[true], [5n], [{}], [[0]]])('%o is of the wrong type, indexed or not', (at) => {
    const rows = Collection.generate(300, () => ({ at }));
    for (const c of [rows, rows.indexedOn('at')])
      expectError(() => c.groupBy(timeBucket('at', 'day')), TypeError, 'INVALID_TYPE', /^timeB/);
  });

  test('a period that starts before the first Date throws', () => {
    const first = -8.64e15;
    expect(+startOf(first, 'day')).toBe(first);
    expect(iso(startOf(-first, 'year', 'Asia/Tokyo'))).toBe('+275759-12-31T15:00:00.000Z');
    const rows = Collection.generate(300, () => ({ at: first }));
    for (const action of [
      () => startOf(first, 'year'),
      () => range(first, first + 1, 'year'),
      () => rows.indexedOn('at').groupingBy(timeBucket('at', 'year')).eachCount(),
    ])
      expectError(action, RangeError, 'OUT_OF_RANGE', /-8640000000000000/);
  });
});

test.each([
  [RangeError, 'OUT_OF_RANGE', /unit.*'week'.*days/, 'days'],
  [RangeError, 'OUT_OF_RANGE', /unit.*toString/, 'toString'],
  [TypeError, 'INVALID_TYPE', /unit.*undefined/, undefined],
  [RangeError, 'OUT_OF_RANGE', /timeZone.*Europe\/Olso/, 'day', { timeZone: 'Europe/Olso' }],
  [RangeError, 'OUT_OF_RANGE', /timeZone/, 'day', { timeZone: '' }],
  [TypeError, 'INVALID_TYPE', /timeZone.*null/, 'day', { timeZone: null }],
  [TypeError, 'INVALID_TYPE', /options.*Europe\/Oslo/, 'day', 'Europe/Oslo'],
])('a bad unit or zone throws at once: %# %o %s %s', (errorClass, code, message, ...args) => {
  expectError(() => timeBucket('at', ...args), errorClass, code, message);
  expectError(() => Collection.timeRange(0, 1, ...args), errorClass, code, message);
});

test('a misspelt option throws', () => {
  expect(() => timeBucket('at', 'day', { timezone: 'UTC' })).toThrow(/timezone/);
});

describe.each([
  ['Dates', (time) => new Date(time)],
  ['numbers', same],
  ['strings', (time) => iso(new Date(time))],
])('timeBucket as a key, over %s', (_, stored) => {
  const timeZone = 'Asia/Kathmandu';
  const day = timeBucket('at', 'day', { timeZone });
  const OFFSET = 5.75 * HOUR;
  let reads = 0;
  const rowOf = (id) => {
    const time = id % 11 === 3 ? undefined : Date.UTC(2024, 0) + ((id * 37) % 101) * 5 * HOUR;
    const at = time && stored(time);
    return {
      id,
      day: time && new Date(Math.floor((time + OFFSET) / DAY) * DAY - OFFSET),
      get at() {
        reads++;
        return at;
      },
    };
  };
  const rows = times(300, rowOf);
  const days = [4, 1, 3].map((id) => rowOf(id));
  const pairs = (c) => c.toPairs().toArray();
  const USES = [
    (c, key) => pairs(c.groupBy(key, 'id').mapValues((ids) => ids.toArray())),
    (c, key) => pairs(c.groupingBy(key).eachSum('id')),
    (c, key) => pairs(c.groupingBy(key).aggregate((of) => ({ n: of.count(), last: of.max(key) }))),
    (c, key) => c.sortedByDescending(key).map('id').toArray(),
    (c, key) => c.distinctBy(key).map('id').toArray(),
    (c, key) => c.map(key).toArray(),
    (c, key) => c.fullJoin(days, key, 'day', (a, b) => [a?.id, b?.id]).toArray(),
  ];
  const expectUses = (c, plain) => {
    for (const use of USES) expect(use(c, day)).toEqual(use(plain, (row) => row.day));
  };

  test('works on a collection, on a sequence and in the background', async () => {
    const plain = Collection.init(rows);
    expectUses(plain, plain);
    expectUses(Sequence.from(rows), plain);
    const sums = await AsyncSequence.from(rows).groupingBy(day).eachSum('id');
    expect(pairs(sums)).toEqual(USES[1](plain, 'day'));
    const groups = await plain.inBackground().groupBy(day);
    expect(groups.keys().toArray()).toEqual(plain.groupBy('day').keys().toArray());
    const sorted = await plain.inBackground().sortedBy(day);
    expect(sorted.map('id').toArray()).toEqual(plain.sortedBy('day').map('id').toArray());
  });

  test.each(['list', 'keyed'])('reads no field of an indexed %s, even after writes', (kind) => {
    const keyOf = (i) => (kind === 'list' ? i : `key ${i}`);
    const make = () =>
      kind === 'list'
        ? Collection.from(rows)
        : Collection.fromPairs(rows.map((row, i) => [keyOf(i), row]));
    const [plain, indexed] = [make(), make().indexedOn('at', 'id')];
    for (const write of [
      same,
      (c) => c.set(keyOf(5), rowOf(1000)).set(keyOf(300), rowOf(1001)),
      (c) => c.removeFirst(),
      (c) => c.remove(keyOf(100)),
    ]) {
      [plain, indexed].forEach(write);
      // An index reads its column on first use.
      indexed.groupBy('at');
      reads = 0;
      expectUses(indexed, plain);
      expectUses(indexed.where('id', '>', 20), plain.where('id', '>', 20));
      expect(reads).toBe(0);
    }
  });
});

test('timeBucket of a path lets jsonLines parse only that field', async () => {
  const line = (i) => `{"at":"2024-05-0${1 + (i % 2)}T10:00:00Z","n":1,"note":"line ${i}"}\n`;
  const text = Buffer.from(times(4000, line).join(''));
  const parsesFor = async (selector) => {
    const parse = vi.spyOn(JSON, 'parse');
    try {
      const rows = AsyncSequence.jsonLines(Readable.from([text]));
      const sums = await rows.groupingBy(selector).eachSum('n');
      expect(sums.toArray()).toEqual([2000, 2000]);
      return parse.mock.calls.length;
    } finally {
      parse.mockRestore();
    }
  };
  expect(await parsesFor(timeBucket('at', 'day'))).toBe(await parsesFor('at'));
  expect(await parsesFor(timeBucket((row) => row.at, 'day'))).toBeGreaterThanOrEqual(4000);
});

// In 2006, St John's put its clocks back at a minute past midnight, into the day that had just ended.
test.each([
  ['America/St_Johns', '2006-10-20'],
  ['America/Sao_Paulo', '2017-10-10'],
  ['Australia/Lord_Howe', '2024-04-01'],
  ['Pacific/Apia', '2011-12-25'],
  ['UTC', '1969-12-25'],
])('many indexed rows in few periods are grouped as plain ones are, in %s', (timeZone, from) => {
  const timeOf = (id) => Date.parse(from) + ((id * 7919) % 30_000) * 40_000 - 0.5;
  const plain = Collection.generate(30_000, (id) => ({ at: id % 999 ? timeOf(id) : null }));
  const indexed = plain.indexedOn('at');
  for (const unit of ['hour', 'day', 'week', 'month']) {
    const countsIn = (rows) =>
      rows
        .groupingBy(timeBucket('at', unit, { timeZone }))
        .eachCount()
        .toPairs()
        .toArray();
    expect(countsIn(indexed)).toEqual(countsIn(plain));
  }
});
