// A zlib stream costs far more to set up than a short gzip member does to inflate, and a log that is
// appended to may have a member for each line. So consecutive members are unpacked in one call.
import { zlib } from '../../support/builtins.js';

/** These limits bound the memory of one call, and how long it blocks the event loop. */
const [MAX_INPUT, MAX_OUTPUT] = [2 ** 14, 2 ** 18];
/** Gzip's two signature bytes, and its only compression method. */
export const MEMBER_START = Uint8Array.of(0x1f, 0x8b, 8);

/** What `gunzipSync` returns with the `info` option. */
type Unpacked = { buffer: Buffer; engine: { bytesWritten: number } };

export class MemberBatcher {
  /** Shrinks after a failed batch, so that little work is wasted on data that expands greatly. */
  private inputSize = MAX_INPUT;

  /**
   * Unpacks some whole members from the start of `bytes`, stopping at any zero padding. Returns
   * `undefined` if it cannot. The caller then streams one member, and reports any damage.
   */
  unpack(bytes: Uint8Array): { output: Uint8Array; consumed: number } | undefined {
    const length = Math.min(bytes.length, this.inputSize);
    const input = Buffer.from(bytes.buffer, bytes.byteOffset, length);
    this.inputSize = Math.min(2 * this.inputSize, MAX_INPUT);
    // Only a guess, since compressed data can contain these bytes. zlib throws if it is wrong.
    const lastStart = input.lastIndexOf(MEMBER_START);
    if (lastStart <= 0 && input.length < bytes.length) return undefined;
    const batch = lastStart > 0 ? input.subarray(0, lastStart) : input;
    try {
      const options = { info: true, maxOutputLength: MAX_OUTPUT };
      const { buffer, engine } = zlib().gunzipSync(batch, options) as unknown as Unpacked;
      return { output: buffer, consumed: engine.bytesWritten };
    } catch {
      if (lastStart > 0) this.inputSize = Math.ceil(lastStart / 2);
      return undefined;
    }
  }
}
