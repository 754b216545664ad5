// Runs clang-format over native/: `--write` rewrites the files, and the default only checks them.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fail, hasCommand, root, run } from './lib/project.mjs';

const files = readdirSync(join(root, 'native'), { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.(cc|h)$/.test(file))
  .map((file) => join('native', file));
const mode = process.argv.includes('--write') ? ['-i'] : ['--dry-run', '--Werror'];
const program = ['clang-format-19', 'clang-format'].find(hasCommand);
if (program === undefined) fail('Install clang-format, 19 or later.');
run(program, [...mode, ...files]);
