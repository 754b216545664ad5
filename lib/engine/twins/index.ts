import type { Kernels } from '../kernels.js';
import { orderNumbers, orderStrings } from './order.js';

/** The JavaScript engine. The native one uses these for small inputs too. */
export const twins: Kernels = { orderNumbers, orderStrings };
