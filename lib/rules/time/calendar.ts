// The proleptic Gregorian calendar, as days since 1970. Date's own arithmetic ends at the edge of its range.
import { DAY } from './zone.js';

/** The calendar repeats every 400 years. */
const [CYCLE_YEARS, CYCLE_DAYS] = [400, 146_097];

/** `month` counts from 0, and like `day` may overflow. */
export function dayNumberOf(year: number, month: number, day: number): number {
  const cycles = Math.floor(year / CYCLE_YEARS) - 5;
  return Date.UTC(year - cycles * CYCLE_YEARS, month, day) / DAY + cycles * CYCLE_DAYS;
}

/** How many months the day is after January of year 0. */
export function monthNumberOf(dayNumber: number): number {
  const cycles = Math.floor(dayNumber / CYCLE_DAYS);
  const date = new Date((dayNumber - cycles * CYCLE_DAYS) * DAY);
  return 12 * (date.getUTCFullYear() + cycles * CYCLE_YEARS) + date.getUTCMonth();
}

export function firstDayOfMonth(monthNumber: number): number {
  const year = Math.floor(monthNumber / 12);
  return dayNumberOf(year, monthNumber - 12 * year, 1);
}
