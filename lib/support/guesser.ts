// A string from a driver or a parser has no hash yet, and V8 takes several times longer to hash it
// than to compare two strings. So a few characters are used to guess the string's position first.

const BITS = 16;
/** Each character costs as much as a comparison, and two are enough for this many keys. */
const MAX_FEW_KEYS = 128;
const MAX_KEYS = 2 ** BITS / 2;

/** Shared by all tables and never cleared, which is safe because every guess is verified. */
const guesses = new Uint16Array(2 ** BITS);

function slotOf(text: string, keys: number): number {
  const last = text.length - 1;
  if (last < 0) return 0;
  let mix = (last << 24) ^ text.charCodeAt(last) ^ (text.charCodeAt(last - +(last > 0)) << 8);
  if (keys > MAX_FEW_KEYS && last > 2) {
    const more = text.charCodeAt(0) ^ (text.charCodeAt(last - 2) << 8);
    mix = (Math.imul(mix, 0x85ebca6b) + (more ^ (text.charCodeAt(last - 3) << 16))) | 0;
  }
  return Math.imul(mix, 0x9e3779b1) >>> (32 - BITS);
}

/** The position of `key` in `keys` if the guess is right, or -1. */
export function guess(key: string, keys: readonly unknown[]): number {
  const place = guesses[slotOf(key, keys.length)] | 0;
  if (place >= keys.length) return -1;
  const held = keys[place];
  // The type check lets V8 use a string-only comparison.
  return typeof held === 'string' && held === key ? place : -1;
}

/** A cache in front of a hash table over `keys`. It turns itself off after too many misses. */
export class Guesser {
  private missesLeft: number;

  /** `expected` estimates the number of look-ups. */
  constructor(
    private readonly keys: readonly unknown[],
    expected: number,
  ) {
    this.missesLeft = 16 + Math.min(expected >> 1, MAX_KEYS + (expected >> 2));
  }

  get isOn(): boolean {
    return this.missesLeft > 0;
  }

  /** The position of `key` in `keys`, or -1 if the hash table must be used. */
  find(key: string): number {
    return this.isOn ? guess(key, this.keys) : -1;
  }

  /** Records the hash table's result for a key that `find` missed. */
  learn(key: string, place: number): void {
    if (!this.isOn) return;
    this.missesLeft = this.keys.length > MAX_KEYS ? 0 : this.missesLeft - 1;
    if (place >= 0) guesses[slotOf(key, this.keys.length)] = place;
  }
}
