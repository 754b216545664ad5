import type { Kernels } from '../kernels.js';
import { groupNumbers, groupStrings } from './group.js';
import { orderNumbers, orderStrings, sortNumbers } from './order.js';
import { find, findExtreme, sum } from './scan.js';
import { selectNumbers } from './select.js';

/** The JavaScript engine. The native one uses these for small inputs too. */
export const twins: Kernels = {
  orderNumbers,
  orderStrings,
  sortNumbers,
  selectNumbers,
  groupNumbers,
  groupStrings,
  sum,
  find,
  findExtreme,
};
