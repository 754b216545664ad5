/** Where a run's bytes go. Each call waits for the one before it, except for `destroy`. */
export interface Sink {
  /** Settles once it can take bytes. */
  readonly ready?: Promise<unknown> | undefined;
  /** Set once `end` has gone too far to be undone. Its outcome is then the run's. */
  readonly committing?: Promise<unknown> | undefined;
  write(bytes: Uint8Array): Promise<unknown>;
  /** Settles once everything is written. */
  end(): Promise<unknown>;
  /** Gives up, at any time, and leaves nothing open. It never rejects. */
  destroy(error: unknown): Promise<unknown>;
}

/** Reports a failure that no call is waiting for, such as a client that has gone. */
export type OnFailure = (error: unknown) => void;
