import { TextFault } from './fault.js';

/** How many bytes `sniff` needs, unless the input is shorter. */
export const SNIFF_LENGTH = 4;

const unsupportedFormats: [signature: RegExp, problem: string][] = [
  [/^1f8b08/, 'the data was gzipped twice: decompress it once before reading it'],
  [/^(28b52ffd|504b0304|fd377a58)/, 'the data is a zstd, zip or xz archive: decompress it first'],
  [/^(fffe0000|0000feff)/, 'the text is UTF-32, which is not supported: save it as UTF-8'],
];

const marks: [signature: RegExp, encoding: string, length: number][] = [
  [/^efbbbf/, 'utf-8', 3],
  [/^fffe/, 'utf-16le', 2],
  [/^feff/, 'utf-16be', 2],
];

/** What the first bytes of gzip become in UTF-8, Latin-1, ASCII or UTF-16. */
const DECODED_GZIP = ['\x1f\ufffd\b', '\x1f\x8b\b', '\x1f\v\b', '\u8b1f\b', '\u8b1f\u0808'];

/** Returns a fault if the source decoded gzip as characters, which cannot be undone. */
export function checkFirstLine(line: string): TextFault | undefined {
  if (!DECODED_GZIP.some((start) => line.startsWith(start))) return undefined;
  const remedy = 'pass the path, or a stream with no encoding set';
  return new TextFault(
    'ERR_KOLLECT_BAD_TEXT',
    `the data is gzip, but was already decoded as text: ${remedy}`,
  );
}

/** Detects the encoding and the length of the byte-order mark from the first bytes. */
export function sniff(
  head: Uint8Array,
  declared: string | undefined,
): { encoding: string; markLength: number } {
  const hex = Buffer.from(head.subarray(0, SNIFF_LENGTH)).toString('hex');
  const unsupported = unsupportedFormats.find(([signature]) => signature.test(hex));
  if (unsupported !== undefined) throw new TextFault('ERR_KOLLECT_BAD_TEXT', unsupported[1]);
  const mark = marks.find(([signature]) => signature.test(hex));
  if (mark !== undefined) return { encoding: mark[1], markLength: mark[2] };
  // Latin text in UTF-16 is valid UTF-8 too, so it would be garbled with no error.
  if (declared === undefined && /^(((?!00)..00){2}|(00(?!00)..){2})$/.test(hex)) {
    const guess = head[0] === 0 ? 'utf-16be' : 'utf-16le';
    const problem = `the text looks like UTF-16 with no byte-order mark: pass the option { encoding: '${guess}' }`;
    throw new TextFault('ERR_KOLLECT_BAD_TEXT', problem);
  }
  return { encoding: declared ?? 'utf-8', markLength: 0 };
}
