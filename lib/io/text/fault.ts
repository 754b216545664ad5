import { failure, type ErrorCode, type KollectError } from '../../support/errors.js';
import type { TextError } from './text-types.js';

/** What is wrong with some text, before the file and the line are put to it. */
export class TextFault extends Error {
  /** Set where the text before the fault is whole, so that its last line needs no line end. */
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
