// Where the minutes, hours, days and longer periods of a time zone start.
import { checkOptions } from '../../support/checks.js';
import { badArgument } from '../../support/errors.js';
import { firstDayOfMonth, monthNumberOf } from './calendar.js';
import type { TimeOptions, TimeUnit } from './time-types.js';
import { DAY, HOUR, MAX_TIME, MINUTE, zoneNamed, type Zone } from './zone.js';

const MONTH = (365.2425 * DAY) / 12;
/** Each unit's usual length. */
const LENGTHS: Record<TimeUnit, number> = {
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: 7 * DAY,
  month: MONTH,
  quarter: 3 * MONTH,
  year: 12 * MONTH,
};
/** 1 January 1970 was a Thursday. */
const MONDAY = -3;
const RECENT_DAYS = 1024;

export class Periods {
  readonly length: number;
  /** Pairs of a local day and the start of its period, by the day's low bits. It is made once it will pay. */
  private recent: Float64Array | undefined = undefined;
  private misses = 0;

  constructor(
    private readonly unit: TimeUnit,
    readonly zone: Zone,
  ) {
    this.length = LENGTHS[unit];
  }

  /** The start of the period that holds `time`, which is an integer. */
  startOf(time: number): number {
    const { zone, length, recent } = this;
    const offset = zone.offsetAt(time);
    if (length < DAY) return this.startOfShort(time, offset);
    const day = Math.floor((time + offset) / DAY);
    const slot = 2 * (day & (RECENT_DAYS - 1));
    return recent !== undefined && recent[slot] === day
      ? recent[slot + 1]
      : this.startOfLong(day, slot);
  }

  /** As `startOf`, but throws for a start that no Date can hold. */
  checkedStartOf(time: number, method: string, argument: string): number {
    const start = this.startOf(time);
    if (start >= -MAX_TIME) return start;
    const expected = `in a ${this.unit} that starts within the range of a Date`;
    throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', method, argument, expected, time);
  }

  /** The start of the period after the one that starts at `start`. */
  after(start: number): number {
    const { zone, length } = this;
    if (length >= DAY)
      return zone.firstInstantFrom(
        this.firstDay(Math.floor((start + zone.offsetAt(start)) / DAY), 1) * DAY,
      );
    for (let time = start; ;) {
      const offset = zone.offsetAt(time);
      const end = (Math.floor((time + offset) / length) + 1) * length - offset;
      time = Math.min(end, zone.changeBetween(time, end));
      if (this.startOf(time) > start) return time;
    }
  }

  /** The start of each period from the one that holds `first` to the one after `last`'s, if each is one stretch of time. */
  stretchesOver(first: number, last: number): Float64Array | undefined {
    const { zone } = this;
    // A clock that is put back across midnight returns to a day that has ended.
    for (let time = first - DAY; (time = zone.changeBetween(time, last)) !== Infinity;)
      if (this.startOf(time) < this.startOf(time - 1)) return undefined;
    const starts = [this.startOf(first)];
    while (starts[starts.length - 1] <= last) starts.push(this.after(starts[starts.length - 1]));
    return Float64Array.from(starts);
  }

  /** The first day of the period that holds `day`, or of one `later` by so many. */
  private firstDay(day: number, later: number): number {
    const { unit, length } = this;
    if (unit === 'day') return day + later;
    if (unit === 'week') return (Math.floor((day - MONDAY) / 7) + later) * 7 + MONDAY;
    const months = Math.round(length / MONTH);
    return firstDayOfMonth((Math.floor(monthNumberOf(day) / months) + later) * months);
  }

  private startOfLong(day: number, slot: number): number {
    const start = this.zone.firstInstantFrom(this.firstDay(day, 0) * DAY);
    if (++this.misses === 64) this.recent = new Float64Array(2 * RECENT_DAYS).fill(NaN);
    if (this.recent !== undefined) [this.recent[slot], this.recent[slot + 1]] = [day, start];
    return start;
  }

  /** It goes by the instant's own offset, so a repeated hour is two periods. */
  private startOfShort(time: number, offset: number): number {
    const { zone, length } = this;
    const number = Math.floor((time + offset) / length);
    const start = number * length - offset;
    if (zone.offsetAt(start) === offset) return start;
    // The clock was changed within the period. That starts another, unless it showed the same period before.
    const change = zone.changeBetween(start, time);
    const before = zone.offsetAt(change - 1);
    return Math.floor((change - 1 + before) / length) === number
      ? this.startOfShort(change - 1, before)
      : change;
  }
}

export function periodsOf(
  method: string,
  unit: unknown,
  options: TimeOptions | undefined,
): Periods {
  if (typeof unit !== 'string' || !Object.hasOwn(LENGTHS, unit)) {
    const code = typeof unit === 'string' ? 'ERR_KOLLECT_OUT_OF_RANGE' : 'ERR_KOLLECT_INVALID_TYPE';
    const names = Object.keys(LENGTHS).map((name) => `'${name}'`);
    throw badArgument(code, method, 'unit', `one of ${names.join(', ')}`, unit);
  }
  checkOptions(method, 'options', options, ['timeZone']);
  return new Periods(unit as TimeUnit, zoneNamed(method, options?.timeZone));
}
