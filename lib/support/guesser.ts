// A string fresh from a driver or a parser has no hash yet, and V8 takes several times as long to
// make one as to compare two strings. So a few characters first pick a guess at the string's place.

const BITS = 15;
/** Each character that is read costs as much as a comparison, and two tell this many keys apart. */
const MAX_FEW_KEYS = 128;
const MAX_KEYS = 2 ** BITS / 4;

/** All tables share it, and it is never cleared: a guess counts only once it has been checked. */
const guesses = new Uint32Array(2 ** BITS);

function lineOf(text: string, keys: number): number {
  const last = text.length - 1;
  if (last < 0) return 0;
  let mix = (last << 24) ^ text.charCodeAt(last) ^ (text.charCodeAt(last - +(last > 0)) << 8);
  if (keys > MAX_FEW_KEYS && last > 2) {
    const more = text.charCodeAt(0) ^ (text.charCodeAt(last - 2) << 8);
    mix = (Math.imul(mix, 0x85ebca6b) + (more ^ (text.charCodeAt(last - 3) << 16))) | 0;
  }
  return Math.imul(mix, 0x9e3779b1) >>> (32 - BITS);
}

/** The place of `key` in `keys`, if the guess is right, or -1. */
export function guess(key: string, keys: readonly unknown[]): number {
  const place = guesses[lineOf(key, keys.length)] | 0;
  if (place >= keys.length) return -1;
  const held = keys[place];
  // The test of its type lets V8 compare strings alone.
  return typeof held === 'string' && held === key ? place : -1;
}

/** Stands in front of a hash table over `keys`, until it has been wrong too often. */
export class Guesser {
  private missesLeft: number;

  /** It is for about `expected` look-ups. */
  constructor(
    private readonly keys: readonly unknown[],
    expected: number,
  ) {
    this.missesLeft = 16 + Math.min(expected >> 1, 4 * MAX_KEYS);
  }

  get isOn(): boolean {
    return this.missesLeft > 0;
  }

  /** The place of `key` in `keys`, or -1 if the table has to be asked. */
  find(key: string): number {
    return this.isOn ? guess(key, this.keys) : -1;
  }

  /** Takes the table's answer for a key that `find` has missed. */
  learn(key: string, place: number): void {
    if (!this.isOn) return;
    this.missesLeft = this.keys.length > MAX_KEYS ? 0 : this.missesLeft - 1;
    if (place >= 0) guesses[lineOf(key, this.keys.length)] = place;
  }
}
