import { END, SKIP, WAIT } from '../../io/feed.js';
import { EventFeed } from '../../io/feeds.js';
import { adopt, both, release, type Owned } from '../../io/streams/ownership.js';
import { warnOfCall } from '../../rules/suspicious-calls.js';
import { checkPositive } from '../../support/checks.js';
import { failure } from '../../support/errors.js';
import { isIterable, isObject } from '../../support/kinds.js';
import { through, type Yielding } from './lazy.js';
import type { Run, Visitor } from './run.js';

type Method = 'map' | 'filter' | 'flatMap' | 'forEach';

interface Task {
  readonly position: number;
  readonly isChunk: boolean | undefined;
  outcome?: { value: unknown; owned?: Owned | undefined } | { error: unknown };
}

/** Returns how many concurrent calls `options` allows. */
export function concurrencyOf(
  sequence: Yielding<unknown>,
  method: Method,
  options: unknown,
): number {
  const { concurrency, ...others } = (isObject(options) && !isIterable(options) ? options : {}) as {
    concurrency?: number;
  };
  if (sequence._isAsync && method !== 'map' && Object.keys(others).length > 0)
    warnOfCall(method, 'options', 'the only option is concurrency, so the others are ignored');
  if (concurrency === undefined) return 1;
  if (!sequence._isAsync) {
    const problem =
      'a Sequence is synchronous, so it does not support concurrency: use AsyncSequence.from(sequence)';
    if (method === 'map') throw failure('ERR_KOLLECT_INVALID_TYPE', method, problem);
    warnOfCall(method, 'concurrency', problem);
    return 1;
  }
  checkPositive(method, 'options.concurrency', concurrency);
  return concurrency;
}

export function concurrently<S>(
  sequence: Yielding<unknown>,
  method: Method,
  callback: Visitor,
  limit: number,
): S {
  return through(sequence, (run) => new ConcurrentFeed(run, method, callback, limit));
}

/** Runs the callback on up to `limit` elements at once, and yields the results in order. */
class ConcurrentFeed extends EventFeed {
  /** Tasks that have started but not been yielded, by position. */
  private readonly tasks = new Map<number, Task>();
  private started = 0;
  private passed = 0;
  /** Set at the end of the input and at the first failure. */
  private stopped = false;
  private closed = false;
  private reading = false;

  constructor(
    private readonly input: Run,
    private readonly method: Method,
    private readonly callback: Visitor,
    private readonly limit: number,
  ) {
    super();
  }

  next(): unknown {
    const { tasks } = this;
    while (!this.stopped && !this.reading && tasks.size < this.limit) this.startOne();
    while (this.passed < this.started && !tasks.has(this.passed)) this.passed++;
    const task = tasks.get(this.passed);
    const outcome = task?.outcome;
    if (outcome !== undefined) {
      tasks.delete(this.passed++);
      if ('error' in outcome) throw outcome.error;
      this.isChunk = task?.isChunk;
      return outcome.value;
    }
    if (!this.stopped || tasks.size > 0) return this.sleep();
    this.waiting = this.input.close();
    return this.waiting === undefined ? END : WAIT;
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    this.stopped = this.closed = true;
    let unread: Owned | undefined;
    for (const { outcome } of this.tasks.values())
      if (outcome !== undefined && 'owned' in outcome) unread = both(unread, outcome.owned);
    const released = release(unread, hurried);
    const closing = this.input.close(hurried);
    return released === undefined ? closing : Promise.all([released, closing]);
  }

  private startOne(): void {
    try {
      const value = this.input.next();
      if (value === END) this.stopped = true;
      else if (value === WAIT) this.awaitInput();
      else this.track(value, this.callback(value, this.started));
    } catch (error) {
      this.fail(this.newTask(), error);
    }
  }

  private awaitInput(): void {
    this.reading = true;
    const resume = (): void => {
      this.reading = false;
      this.wake();
    };
    this.input.waiting?.then(resume, (error: unknown) => this.fail(this.newTask(), error));
  }

  private track(element: unknown, result: unknown): void {
    const task = this.newTask();
    const onResolved = (value: unknown): void => {
      try {
        this.record(task, element, value);
        this.wake();
      } catch (error) {
        this.fail(task, error);
      }
    };
    Promise.resolve(result).then(onResolved, (error: unknown) => this.fail(task, error));
  }

  private record(task: Task, element: unknown, value: unknown): void {
    const { method } = this;
    // `forEach` has no results to keep in order, so a slow call blocks no others.
    if (method === 'forEach') this.tasks.delete(task.position);
    else if (method === 'filter') task.outcome = { value: value ? element : SKIP };
    else if (method === 'map') task.outcome = { value };
    else if (this.closed) void release(adopt(value));
    else task.outcome = { value, owned: adopt(value) };
  }

  private newTask(): Task {
    const task = { position: this.started++, isChunk: this.input.isChunk };
    this.tasks.set(task.position, task);
    return task;
  }

  private fail(task: Task, error: unknown): void {
    task.outcome = { error };
    this.stopped = true;
    this.wake();
  }
}
