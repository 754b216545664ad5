// A web service's log: lines of about 400 bytes and 12 fields, with a nested object, an array, escapes and accents.
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { below, listOf, word } from '../lib/data.mjs';

const BATCH = 10_000;
const oneOf = (values) => values[below(values.length)];
const hex = (length) => listOf(length, () => below(16).toString(16)).join('');
const ROUTES = listOf(60, () => `/api/${word(4, 8)}/${word(4, 10)}`);
const COUNTRIES = listOf(40, () => word(2, 2, 65));
const CITIES = ['Tromsø', 'São Paulo', 'Zürich', 'Leeds', 'Austin', '東京'];
const AGENTS = [
  'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36',
  'okhttp/4.12.0 (Android 14; Pixel 8)',
];
const WORDS = listOf(500, () => word(3, 9));

const entry = () =>
  JSON.stringify({
    id: hex(24),
    time: new Date(1.75e12 + below(2.6e9)).toISOString(),
    level: below(50) ? 'info' : 'error',
    route: oneOf(ROUTES),
    status: oneOf([200, 200, 200, 201, 304, 404, 500]),
    ms: below(100_000) / 100,
    bytes: below(200_000),
    user: `user-${below(20_000)}`,
    client: { country: oneOf(COUNTRIES), city: oneOf(CITIES), agent: oneOf(AGENTS) },
    tags: listOf(below(4), () => oneOf(WORDS)),
    cached: below(2) === 0,
    message: `${listOf(8, () => oneOf(WORDS)).join(' ')}${below(4) ? '' : ' "quoted"\n'}`,
  });

/** Writes the log, its gzip and ten of it end to end, in a folder that is deleted at exit. */
export function writeLogs(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'kollect-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const [plain, packed, long] = ['log.jsonl', 'log.jsonl.gz', 'long.jsonl'].map((name) =>
    join(folder, name),
  );
  for (let written = 0; written < bytes;) {
    const batch = Buffer.from(`${listOf(BATCH, entry).join('\n')}\n`);
    appendFileSync(plain, batch);
    written += batch.length;
  }
  const whole = readFileSync(plain);
  writeFileSync(packed, gzipSync(whole));
  const writeLong = () => (listOf(10, () => appendFileSync(long, whole)), long);
  return { plain, packed, writeLong };
}
