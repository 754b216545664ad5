import { createHash } from 'node:crypto';

/** A repeatable stand-in for Math.random (xorshift128). */
export function seededRandom(seed) {
  const digest = createHash('md5').update(String(seed)).digest();
  let [a, b, c, d] = [0, 4, 8, 12].map((at) => digest.readInt32LE(at));
  const word = () => {
    const mixed = a ^ (a << 11);
    [a, b, c, d] = [b, c, d, d ^ (d >>> 19) ^ mixed ^ (mixed >>> 8)];
    return d >>> 0;
  };
  return () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
}
