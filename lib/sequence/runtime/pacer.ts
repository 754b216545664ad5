import { now } from '../../support/builtins.js';

/** The longest that an async run keeps the event loop, in milliseconds, if its callbacks are short. */
const TURN = 10;
/** Reading the clock costs as much as a few elements do, so quick ones go this many at a time. */
const MAX_STRIDE = 32;
const QUICK = 0.05;

/** Says when an async run should give the event loop a turn, so that timers and aborts can arrive. */
export class Pacer {
  /** Unset until the first look after a turn, so that the time that others took does not count. */
  private deadline: number | undefined = undefined;
  private lastLook = 0;
  private stride = 1;
  private untilLook = 1;

  /** Called once for each element. */
  isDue(): boolean {
    return --this.untilLook === 0 && this.look();
  }

  private look(): boolean {
    const time = now();
    this.stride = time - this.lastLook < QUICK ? Math.min(2 * this.stride, MAX_STRIDE) : 1;
    this.lastLook = time;
    const isDue = time >= (this.deadline ??= time + TURN);
    if (isDue) this.deadline = undefined;
    this.untilLook = isDue ? 1 : this.stride;
    return isDue;
  }
}
