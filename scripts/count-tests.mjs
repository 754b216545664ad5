// Prints the totals of vitest's JSON reports.
import { readJson } from './lib/project.mjs';

let passed = 0;
let failed = 0;
for (const file of process.argv.slice(2)) {
  const results = readJson(file);
  passed += results?.numPassedTests ?? 0;
  // A run can fail with no failed test: a file that does not load, or a crash.
  failed += results?.success ? 0 : Math.max(results?.numFailedTests ?? 0, 1);
}
console.log(`${passed} passed, ${failed} failed`);
