import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Collection, isKollectError } from 'kollect';
import { root } from '../support/process.mjs';

export const readPage = (name) => readFileSync(join(root, 'docs', name), 'utf8');

/** The rows of a page's tables. `claims` are the sentences of the last column. */
export function rowsOf(page) {
  return page.split(/^## /m).flatMap((text) =>
    (text.match(/^\|.*/gm) ?? []).slice(2).map((line) => {
      const [theirs, ours, note] = line
        .split('|')
        .slice(1)
        .map((cell) => cell.trim());
      const claims = note === '' ? [] : note.split('. ');
      return { section: text.split('\n')[0], theirs, ours, note, claims };
    }),
  );
}

/** Any value, with the Collections in it unwrapped. */
export const plain = (value) => Collection.of(value).toPlain()[0];

export const INVALID_TYPE = { throws: 'ERR_KOLLECT_INVALID_TYPE' };
export const OUT_OF_RANGE = { throws: 'ERR_KOLLECT_OUT_OF_RANGE' };

/** What a call gives, or the code with which kollect refuses it. */
export function outcomeOf(call) {
  try {
    return plain(call());
  } catch (error) {
    if (!isKollectError(error)) throw error;
    return { throws: error.code };
  }
}
