import { failure, type ErrorCode, type KollectError } from '../../support/errors.js';
import type { TextError } from './text-types.js';

/** An error in the input, before its path and line number are known. */
export class TextFault extends Error {
  /** Set if the input before the fault is complete, so its last line counts without a line end. */
  followsText = false;

  constructor(
    readonly code: ErrorCode,
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
  }

  at(method: string, path: string | undefined, line: number): TextError {
    const message = `${path ?? 'the stream'}, line ${line}: ${this.message}`;
    const error = failure(this.code, method, message, { cause: this.cause }) as KollectError;
    return Object.assign(error, { path, line });
  }
}
