import { zlib } from './builtins.js';

let table: Int32Array | undefined;

/** Extends the CRC-32 `sum` over `bytes`. Node.js has its own from 20.15. */
export function crc32(bytes: Uint8Array, sum: number): number {
  const builtIn = (zlib() as Partial<ReturnType<typeof zlib>>).crc32;
  if (builtIn !== undefined) return builtIn(bytes, sum);
  table ??= Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let state = ~sum;
  for (let i = 0; i < bytes.length; i++) state = (state >>> 8) ^ table[(state ^ bytes[i]) & 0xff];
  return ~state >>> 0;
}
