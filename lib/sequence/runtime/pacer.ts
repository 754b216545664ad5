import { now } from '../../support/builtins.js';

/** The longest that an async run blocks the event loop, in milliseconds, if its callbacks are short. */
const MAX_BLOCKING = 10;
/** Checking the clock costs as much as a few elements, so fast runs check it only this often. */
const MAX_STRIDE = 32;
const FAST_STRIDE_TIME = 0.05;

/** Decides when an async run should yield to the event loop, so that timers and aborts can fire. */
export class Pacer {
  /** Unset until the first check after yielding, so that other code's time does not count. */
  private deadline: number | undefined = undefined;
  private lastCheck = 0;
  private stride = 1;
  private untilCheck = 1;

  /** Called once for each element. */
  isDue(): boolean {
    return --this.untilCheck === 0 && this.checkClock();
  }

  private checkClock(): boolean {
    const time = now();
    this.stride =
      time - this.lastCheck < FAST_STRIDE_TIME ? Math.min(2 * this.stride, MAX_STRIDE) : 1;
    this.lastCheck = time;
    const isDue = time >= (this.deadline ??= time + MAX_BLOCKING);
    if (isDue) this.deadline = undefined;
    this.untilCheck = isDue ? 1 : this.stride;
    return isDue;
  }
}
