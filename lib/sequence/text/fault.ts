import type { ErrorCode } from '../../support/errors.js';

/** What is wrong with some text, before the file and the line are put to it. */
export class TextFault extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}
