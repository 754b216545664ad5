import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

for (const script of ['../examples/flights.mjs', 'probes/sharing-memory.mjs']) {
  execFileSync(process.execPath, [fileURLToPath(new URL(script, import.meta.url))], {
    stdio: 'inherit',
  });
}
