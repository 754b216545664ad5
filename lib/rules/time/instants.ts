// Reads a point in time from a Date, epoch milliseconds or ISO 8601 text.
import { badArgument, wrongType } from '../../support/errors.js';
import { isDate, timeOf } from '../../support/kinds.js';
import { keyOfValue } from '../defined-keys.js';
import { dayNumberOf } from './calendar.js';
import { DAY, HOUR, MAX_TIME, MINUTE, SECOND, type Zone } from './zone.js';

const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[Tt ](\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?:([Zz])|([+-])(\d\d)(?::?(\d\d)(?::?(\d\d))?)?)?)?$/;
const EXPECTED = "a Date, epoch milliseconds or an ISO 8601 date, such as '2024-05-03T14:00:00Z'";

/** Epoch milliseconds, or NaN for a missing value or `''`. */
export function instantOf(value: unknown, zone: Zone, method: string, argument: string): number {
  const key = keyOfValue(value, method);
  if (isDate(key)) return timeOf(key);
  if (key === undefined || key === null || key === '' || key !== key) return NaN;
  if (typeof key !== 'number' && typeof key !== 'string')
    throw wrongType(method, argument, EXPECTED, value);
  // A Date drops a fraction too.
  const time = typeof key === 'number' ? Math.trunc(key) : parsed(key, zone);
  if (Math.abs(time) <= MAX_TIME) return time;
  throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', method, argument, EXPECTED, value);
}

/** Returns NaN for other text, and for a date or a time that does not exist. */
function parsed(text: string, zone: Zone): number {
  const parts = ISO.exec(text);
  if (parts === null) return NaN;
  const numberAt = (place: number): number => +(parts[place] ?? 0);
  const [year, month, day] = [numberAt(1), numberAt(2) - 1, numberAt(3)];
  const [hour, minute, second] = [numberAt(4), numberAt(5), numberAt(6)];
  const dayNumber = dayNumberOf(year, month, day);
  if (
    month < 0 ||
    month > 11 ||
    day < 1 ||
    (day > 28 && dayNumber >= dayNumberOf(year, month + 1, 1))
  )
    return NaN;
  const millisecond = +(parts[7] ?? '').slice(0, 3).padEnd(3, '0');
  // A leap second counts as the second before it, and 24:00 is the end of the day.
  const clock = hour * HOUR + minute * MINUTE + Math.min(second, 59) * SECOND + millisecond;
  if (clock > DAY || minute > 59 || second > 60) return NaN;
  const local = dayNumber * DAY + clock;
  if (parts[8] !== undefined) return local;
  if (parts[9] === undefined) return Math.abs(local) > MAX_TIME + DAY ? NaN : zone.instantOf(local);
  const offset = numberAt(10) * HOUR + numberAt(11) * MINUTE + numberAt(12) * SECOND;
  if (offset >= DAY || numberAt(11) > 59 || numberAt(12) > 59) return NaN;
  return parts[9] === '+' ? local - offset : local + offset;
}
