import { instantOf } from '../rules/time/instants.js';
import { periodsOf } from '../rules/time/periods.js';
import type { TimeOptions } from '../rules/time/time-types.js';
import { badArgument } from '../support/errors.js';
import { checkFits } from '../support/heap.js';
import { checkListSize } from '../support/limits.js';
import { Pile } from '../support/long-arrays.js';

const METHOD = 'timeRange';

export function periodStarts(
  from: unknown,
  to: unknown,
  unit: unknown,
  options: TimeOptions | undefined,
): Date[] {
  const periods = periodsOf(METHOD, unit, options);
  const [first, end] = Object.entries({ from, to }).map(([argument, value]) => {
    const time = instantOf(value, periods.zone, METHOD, argument);
    if (time === time) return time;
    const code =
      value === undefined || value === null
        ? 'ERR_KOLLECT_INVALID_TYPE'
        : 'ERR_KOLLECT_OUT_OF_RANGE';
    throw badArgument(code, METHOD, argument, 'a valid date', value);
  });
  let start = periods.checkedStartOf(first, METHOD, 'from');
  const count = Math.max(Math.ceil((end - start) / periods.length), 0);
  checkListSize(METHOD, count);
  checkFits(METHOD, count, 'dates');
  const starts = new Pile<Date>(METHOD);
  for (; start < end; start = periods.after(start)) starts.push(new Date(start));
  return starts.values;
}
