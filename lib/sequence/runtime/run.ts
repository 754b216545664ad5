// One pass over a sequence. Elements go through the stages in a flat loop, so a chain of any length
// uses no stack. The loop is synchronous: when an async run has to wait, it returns WAIT.
import { END, Feed, SKIP, WAIT } from '../../io/feed.js';
import { waitBriefly } from '../../io/grace.js';
import { nextTurn } from '../../support/builtins.js';
import { isThenable } from '../../support/kinds.js';
import { canFuse, FUSE_AFTER, runFused } from './fused.js';
import { Pacer } from './pacer.js';
import type { Use } from './uses.js';

// V8 compares with these faster than with a property of `exports`.
const [end, wait, skip] = [END, WAIT, SKIP] as const;

export type Visitor = (value: unknown, position: number) => unknown;

export interface Behaviour {
  /** Runs first on each element. An async run awaits its result. */
  readonly callback?: Visitor | undefined;
  /** Returns the element to emit, SKIP, or a Feed of several. By default the result is emitted. */
  readonly accept?: (value: unknown, result: unknown, position: number, stage: Stage) => unknown;
  /** Instead of `accept`: emit the elements whose result is truthy (true) or falsy (false). */
  readonly keeps?: boolean;
  /** Instead of `accept`: receive each result and emit nothing. */
  readonly consume?: (result: unknown, position: number, value: unknown) => void;
  /** Elements to emit before any input. */
  readonly lead?: Feed;
  /** Returns the elements to emit when the input ends. */
  readonly flush?: () => Feed | undefined;
  /** A second input, to be closed with the run. */
  readonly side?: Feed;
  /** Receives a result of `callback` that arrives after the run has closed. */
  readonly discard?: (result: unknown) => unknown;
  readonly done?: boolean;
  /** Absent if it may need all of an element. */
  readonly use?: Use | undefined;
}

/** The state of one step during one run. */
export interface Stage extends Behaviour {
  /** Set when it needs no more input, which closes everything before it. */
  done: boolean;
  position: number;
}

/** Creates every stage with the same shape, so that property accesses stay monomorphic. */
function stageOf(behaviour: Behaviour): Stage {
  const { callback, accept, keeps, consume, lead, flush, side, discard, done = false } = behaviour;
  return { callback, accept, keeps, consume, lead, flush, side, discard, done, position: 0 };
}

/** An element whose callback has returned a promise. */
interface Suspended {
  readonly value: unknown;
  readonly level: number;
  result: unknown;
}

export class Run extends Feed {
  /** Set from outside to make the run throw at the next element. */
  interruption: { readonly error: unknown } | undefined = undefined;
  private stages: readonly Stage[];
  private readonly feeds: Feed[];
  /** The next stage to flush when the feeds run out. */
  private flushed = 0;
  private readonly closing: Promise<unknown>[] = [];
  /** The pending promise from an earlier `close`. An abort can arrive before it settles. */
  private settling: Promise<void> | undefined = undefined;
  private suspended: Suspended | undefined = undefined;
  private pulled = 0;
  /** Only an async run has one. */
  private readonly pacer: Pacer | undefined;

  constructor(
    source: Feed,
    behaviours: readonly Behaviour[],
    private readonly isAsync: boolean,
  ) {
    super();
    this.feeds = [source];
    this.pacer = isAsync ? new Pacer() : undefined;
    const stages = (this.stages = behaviours.map(stageOf));
    const satisfied = stages.findLastIndex((stage) => stage.done);
    if (satisfied >= 0) this.stopBefore(satisfied);
    for (let level = satisfied + 1; level < stages.length; level++)
      this.open(stages[level].lead, level + 1);
  }

  next(): unknown {
    const { stages, feeds, isAsync, pacer } = this;
    for (;;) {
      if (this.interruption !== undefined) throw this.interruption.error;
      let { suspended } = this;
      let value: unknown;
      let level: number;
      if (suspended !== undefined) {
        ({ value, level } = suspended);
        this.suspended = undefined;
      } else if (feeds.length === 0) {
        if (this.flushed >= stages.length) return end;
        this.open(stages[this.flushed].flush?.(), ++this.flushed);
        continue;
      } else {
        if (++this.pulled === FUSE_AFTER && !isAsync && canFuse(stages)) {
          runFused(feeds[0], end, stages);
          feeds.pop();
          continue;
        }
        if (pacer !== undefined && pacer.isDue()) return this.waitFor(nextTurn());
        const feed = feeds[feeds.length - 1];
        value = feed.next();
        if (value === wait) return this.waitFor(feed.waiting);
        if (value === end) {
          feeds.pop();
          continue;
        }
        level = feed.level;
        if (isAsync) this.isChunk = feed.isChunk ?? feed.followsChunk;
      }

      for (; level < stages.length && value !== skip; level++) {
        const stage = stages[level];
        const { callback, accept, keeps, consume } = stage;
        let result = value;
        if (suspended !== undefined) {
          result = suspended.result;
          suspended = undefined;
        } else if (callback !== undefined) {
          result = callback(value, stage.position);
          if (isAsync && isThenable(result)) return this.suspend(value, level, result);
        }
        const position = stage.position++;
        if (keeps !== undefined) {
          if (!result === keeps) value = skip;
        } else if (consume !== undefined) {
          consume(result, position, value);
          value = skip;
        } else if (accept === undefined) {
          value = result;
        } else {
          value = accept(value, result, position, stage);
          if (stage.done) this.stopBefore(level);
          if (value !== skip && value instanceof Feed) {
            this.open(value, level + 1);
            value = skip;
          }
        }
      }
      if (value !== skip) return value;
    }
  }

  /** Closes every input. An async run returns a promise, which rejects if any fails to close. */
  override close(hurried = false): Promise<unknown> | undefined {
    const sides =
      this.flushed > this.stages.length ? [] : this.stages.flatMap((stage) => stage.side ?? []);
    const discard = this.suspended && this.stages.at(this.suspended.level)?.discard;
    if (discard !== undefined) this.waiting?.then(discard).catch(() => undefined);
    this.suspended = undefined;
    this.feeds.unshift(...sides);
    const { length } = this.stages;
    // A finished iterator keeps its run, but must not keep what the stages have collected.
    this.stages = [];
    this.stopBefore(length + 1, hurried);
    if (this.closing.length === 0) return this.settling && waitBriefly(this.settling);
    const settled = (): undefined => (this.settling = undefined);
    return (this.settling = settleAll(this.closing.splice(0)).finally(settled));
  }

  private open(feed: Feed | undefined, level: number): void {
    if (feed === undefined) return;
    feed.level = level;
    feed.followsChunk = this.isChunk;
    this.feeds.push(feed);
  }

  private stopBefore(level: number, hurried = false): void {
    this.flushed = Math.max(this.flushed, level);
    const failures: unknown[] = [];
    for (let feed; (feed = this.feeds.pop()) !== undefined;) {
      try {
        const closing = feed.close(hurried);
        // It is awaited only when the run ends, and must not count as unhandled before that.
        closing?.catch(() => undefined);
        if (closing !== undefined) this.closing.push(closing);
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  private suspend(value: unknown, level: number, result: PromiseLike<unknown>): symbol {
    const suspended: Suspended = (this.suspended = { value, level, result: undefined });
    return this.waitFor(Promise.resolve(result).then((settled) => (suspended.result = settled)));
  }

  private waitFor(waiting: Promise<unknown> | undefined): symbol {
    this.waiting = waiting;
    return wait;
  }
}

async function settleAll(promises: Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(promises);
  await Promise.all(promises);
}
