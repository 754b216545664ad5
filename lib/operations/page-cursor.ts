// A page cursor: the format's version as one character, and then in base64url a CRC-32 and a JSON array. The
// array holds how many rows with the last row's keys have been passed, and then those keys. The CRC also covers
// the order's paths and directions. Clients keep cursors, so a change of format needs a new version.
import type { Place } from '../algorithms/leading.js';
import { crc32 } from '../support/crc32.js';
import type { Criterion } from '../rules/comparators.js';
import type { SortKey } from '../rules/order.js';
import { pathOf } from '../rules/selectors.js';
import { badArgument, failure, wrongType } from '../support/errors.js';
import { isArray, isDate, timeOf } from '../support/kinds.js';
import { checkDepth } from '../support/limits.js';

const METHOD = 'page';
const VERSION = '1';
/** In characters. It bounds the work that a client can cause. */
const MAX_LENGTH = 2 ** 16;
const CRC_BYTES = 4;

type Order = readonly Criterion<never, never>[];

function crcOf(order: Order, json: Uint8Array): number {
  const steps = order.map(({ selector, ordering }) => [
    pathOf(selector) ?? null,
    ordering.descending,
  ]);
  return crc32(json, crc32(Buffer.from(JSON.stringify(steps)), 0));
}

/** What JSON lacks becomes a string, so every string starts with a letter for its type. */
function encoded(key: SortKey): unknown {
  if (typeof key === 'string') return `s${key}`;
  if (typeof key === 'bigint') return `b${key}`;
  if (typeof key === 'number' && !Number.isFinite(key)) return `n${key}`;
  if (isDate(key)) return `d${timeOf(key)}`;
  return isArray(key) ? key.map(encoded) : (key ?? null);
}

/** Throws for anything that `encoded` would not have returned. */
function decoded(json: unknown, depth: number): SortKey {
  checkDepth(METHOD, depth);
  if (isArray(json)) return json.map((part) => decoded(part, depth + 1));
  if (json === null) return undefined;
  if (typeof json === 'number' || typeof json === 'boolean') return json;
  const [type, text] = [(json as string)[0], (json as string).slice(1)];
  if (type === 's') return text;
  const key = type === 'b' ? BigInt(text) : type === 'd' ? new Date(Number(text)) : Number(text);
  if (encoded(key) !== json || text === 'NaN') throw new RangeError();
  return key;
}

export function cursorFor({ keys, passed }: Place, order: Order): string {
  const json = Buffer.from(JSON.stringify([passed, ...keys.map(encoded)]));
  const crc = Buffer.alloc(CRC_BYTES);
  crc.writeUInt32BE(crcOf(order, json));
  if (4 * (CRC_BYTES + json.length) <= 3 * (MAX_LENGTH - 1))
    return VERSION + Buffer.concat([crc, json]).toString('base64url');
  const problem = `the last element's sort keys do not fit in a cursor of ${MAX_LENGTH} characters. Sort by shorter keys`;
  throw failure('ERR_KOLLECT_TOO_LARGE', METHOD, problem);
}

/** Returns `undefined` for the first page. */
export function placeIn(cursor: unknown, order: Order): Place | undefined {
  if (cursor === undefined || cursor === null || cursor === '') return undefined;
  if (typeof cursor !== 'string') throw wrongType(METHOD, 'options.after', 'a string', cursor);
  const place =
    cursor.length <= MAX_LENGTH && cursor[0] === VERSION
      ? parsed(cursor.slice(1), order)
      : undefined;
  if (place !== undefined) return place;
  const expected = 'a cursor returned by page() for the same sort order';
  throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', METHOD, 'options.after', expected, cursor);
}

function parsed(text: string, order: Order): Place | undefined {
  const bytes = Buffer.from(text, 'base64url');
  const json = bytes.subarray(CRC_BYTES);
  // The decoder skips characters that it does not know.
  if (json.length === 0 || bytes.toString('base64url') !== text) return undefined;
  if (bytes.readUInt32BE() !== crcOf(order, json)) return undefined;
  try {
    const [passed, ...keys] = JSON.parse(json.toString()) as [number, ...unknown[]];
    if (!Number.isSafeInteger(passed) || passed < 1 || keys.length !== order.length)
      return undefined;
    return { passed, keys: keys.map((key) => decoded(key, 1)) };
  } catch {
    return undefined;
  }
}
