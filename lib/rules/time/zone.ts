// A time zone's offsets, from Intl. A _local_ time is the wall clock's, as milliseconds counted as UTC's are.
import { BoundedCache } from '../../support/bounded-cache.js';
import { badArgument, wrongType } from '../../support/errors.js';

export const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
/** The range of a Date, to either side of 1970. */
export const MAX_TIME = 8.64e15;

/** One UTC day, in which the offset changes at most once. */
interface Day {
  readonly number: number;
  readonly before: number;
  /** The first instant that has the offset `after`. */
  readonly change: number;
  readonly after: number;
}

const RECENT_DAYS = 2048;
const MAX_DAYS = 2 ** 16;
const NO_DAY: Day = { number: NaN, before: 0.5, change: Infinity, after: 0.5 };

export class Zone {
  /** Asking Intl takes microseconds, so each day's answer is kept: in a Map, and in front of that by its low bits. */
  private readonly days = new Map<number, Day>();
  private readonly recent = new Array<Day>(RECENT_DAYS).fill(NO_DAY);

  /** UTC needs no `format`. */
  constructor(private readonly format?: Intl.DateTimeFormat) {}

  /** What to add to an instant to get its local time. */
  offsetAt(time: number): number {
    if (this.format === undefined) return 0;
    const day = this.dayOf(Math.floor(time / DAY));
    return time < day.change ? day.before : day.after;
  }

  /** The first change of offset after `from` and up to `to`, or Infinity. It looks at each day between them. */
  changeBetween(from: number, to: number): number {
    for (let number = Math.floor(from / DAY); this.format && number * DAY <= to; number++) {
      const { change } = this.dayOf(number);
      if (change > from && change <= to) return change;
    }
    return Infinity;
  }

  /** The first instant whose local time is at least `local`. */
  firstInstantFrom(local: number): number {
    for (let from = local - DAY; ;) {
      const time = Math.max(local - this.offsetAt(from), from);
      const change = this.changeBetween(from, time);
      if (change === Infinity) return time;
      from = change;
    }
  }

  /** The instant of a local time: the first of two, and for one that was skipped, as if the clock had not been changed. */
  instantOf(local: number): number {
    const time = this.firstInstantFrom(local);
    return time + this.offsetAt(time) === local ? time : local - this.offsetAt(time - 1);
  }

  private dayOf(number: number): Day {
    const day = this.recent[number & (RECENT_DAYS - 1)];
    return day.number === number
      ? day
      : (this.recent[number & (RECENT_DAYS - 1)] = this.days.get(number) ?? this.lookUp(number));
  }

  private lookUp(number: number): Day {
    const { days } = this;
    let [low, high] = [number * DAY, (number + 1) * DAY];
    const before = days.get(number - 1)?.after ?? this.askIntl(low);
    const after = days.get(number + 1)?.before ?? this.askIntl(high);
    while (before !== after && high - low > SECOND) {
      const middle = low + Math.floor((high - low) / 2 / SECOND) * SECOND;
      if (this.askIntl(middle) === before) low = middle;
      else high = middle;
    }
    if (days.size === MAX_DAYS) days.clear();
    const day = { number, before, change: before === after ? Infinity : high, after };
    days.set(number, day);
    return day;
  }

  private askIntl(time: number): number {
    const text = (this.format as Intl.DateTimeFormat).format(
      Math.min(Math.max(time, -MAX_TIME), MAX_TIME),
    );
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+\u2212-])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
    const offset = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
    return sign === '+' ? offset : 0 - offset;
  }
}

const zones = new BoundedCache<Zone>(64);
let utc: Zone | undefined;

export function zoneNamed(method: string, name: unknown = 'UTC'): Zone {
  if (name === 'UTC') return (utc ??= new Zone());
  const [argument, expected] = ['options.timeZone', "an IANA time zone, such as 'Europe/Oslo'"];
  if (typeof name !== 'string') throw wrongType(method, argument, expected, name);
  try {
    return (
      zones.get(name) ??
      zones.set(
        name,
        new Zone(
          new Intl.DateTimeFormat('en-US', {
            timeZone: name,
            timeZoneName: 'longOffset',
            hour: 'numeric',
          }),
        ),
      )
    );
  } catch {
    throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', method, argument, expected, name);
  }
}
