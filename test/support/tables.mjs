// Tests that several families run, each over a table of its own.
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from './expect.mjs';

const classOf = (code) => (/RANGE|LARGE/.test(code) ? RangeError : TypeError);

/** Rows of `[name, args, code, message]`. */
export function refusesArguments(rows) {
  test.each(rows)('%s refuses %o, with no elements too', (name, args, code, message) => {
    const named = new RegExp(`^${name}: .*${message.source}`);
    for (const values of [[], [1]]) {
      for (const source of [Collection.from(values), Sequence.from(values)])
        expectError(() => source[name](...args), classOf(code), code, named);
    }
  });
}

/** Rows of `[code, message, call]`, where `call` gets a list of numbers and then its sequence. */
export function refusesCalls(rows) {
  test.each(rows)('%s: %s', (code, message, call) => {
    const numbers = Collection.of(1, 2);
    for (const receiver of [numbers, numbers.asSequence()])
      expectError(() => call(receiver), classOf(code), code, message);
  });
}

/** Rows of `[title, run, expected, reads]`, where `run` gets the endless sequence 0, 1, 2… */
export function readsOnlyWhatItNeeds(rows) {
  test.each(rows)('%s reads only what it needs', async (_, run, expected, reads) => {
    for (const source of [Sequence.range(0), AsyncSequence.from(Sequence.range(0))]) {
      let count = 0;
      expect(await run(source.onEach(() => count++))).toBe(expected);
      expect(count).toBe(reads);
    }
  });
}
