import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { below, listOf, word } from './data.mjs';

const BATCH = 50_000;

const entry = (id) =>
  JSON.stringify({
    id,
    status: below(20) ? 200 : 500,
    ms: below(900),
    path: `/${word()}/${word()}`,
  });

/** Writes a JSON Lines file of at least so many lines or bytes, which is deleted at exit. */
export function writeLog({ lines = 0, bytes = 0 }) {
  const folder = mkdtempSync(join(tmpdir(), 'kollect-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const path = join(folder, 'log.jsonl');
  const batch = Buffer.from(`${listOf(BATCH, entry).join('\n')}\n`);
  for (let i = 0; i * BATCH < lines || i * batch.length < bytes; i++) appendFileSync(path, batch);
  return path;
}
