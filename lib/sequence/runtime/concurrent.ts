import { END, Feed, WAIT, type Run, type Visitor } from './run.js';

interface Task {
  outcome?: { value: unknown } | { error: unknown };
}

/** Maps up to `limit` elements at once, and gives the results in order as soon as each is ready. */
export class ConcurrentFeed extends Feed {
  /** By position: started, and not yet passed on. */
  private readonly tasks = new Map<number, Task>();
  private passed = 0;
  /** Set at the end of the input and at the first failure. */
  private stopped = false;
  private reading = false;
  private wake: (() => void) | undefined = undefined;

  constructor(
    private readonly input: Run,
    private readonly transform: Visitor,
    private readonly limit: number,
  ) {
    super();
  }

  next(): unknown {
    while (!this.stopped && !this.reading && this.tasks.size < this.limit) this.startOne();
    const outcome = this.tasks.get(this.passed)?.outcome;
    if (outcome !== undefined) {
      this.tasks.delete(this.passed++);
      if ('error' in outcome) throw outcome.error;
      return outcome.value;
    }
    if (this.stopped && this.tasks.size === 0) return this.finish();
    this.waiting = new Promise<void>((resolve) => (this.wake = resolve));
    return WAIT;
  }

  override close(): Promise<unknown> | undefined {
    this.stopped = true;
    return this.input.close();
  }

  private finish(): unknown {
    this.waiting = this.input.close();
    return this.waiting === undefined ? END : WAIT;
  }

  private startOne(): void {
    try {
      const value = this.input.next();
      if (value === END) this.stopped = true;
      else if (value === WAIT) this.awaitInput();
      else this.track(this.transform(value, this.passed + this.tasks.size));
    } catch (error) {
      this.fail(this.newTask(), error);
    }
  }

  private awaitInput(): void {
    this.reading = true;
    const resume = (): void => {
      this.reading = false;
      this.wake?.();
    };
    this.input.waiting?.then(resume, (error: unknown) => this.fail(this.newTask(), error));
  }

  private track(result: unknown): void {
    const task = this.newTask();
    Promise.resolve(result).then(
      (value) => {
        task.outcome = { value };
        this.wake?.();
      },
      (error: unknown) => this.fail(task, error),
    );
  }

  private newTask(): Task {
    const task = {};
    this.tasks.set(this.passed + this.tasks.size, task);
    return task;
  }

  private fail(task: Task, error: unknown): void {
    task.outcome = { error };
    this.stopped = true;
    this.wake?.();
  }
}
