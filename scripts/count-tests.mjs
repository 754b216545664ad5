// Prints the totals of vitest's JSON reports: count-tests.mjs <exit status> <report>...
import { readJson } from './lib/project.mjs';

const [status, ...reports] = process.argv.slice(2);
let passed = 0;
let failed = 0;
for (const file of reports) {
  const results = readJson(file);
  passed += results?.numPassedTests ?? 0;
  // A run can fail with no failed test: a file that does not load, or a crash.
  failed += results?.success ? 0 : Math.max(results?.numFailedTests ?? 0, 1);
}
// An unhandled error shows in the exit status alone.
if (status !== '0') failed ||= 1;
console.log(`${passed} passed, ${failed} failed`);
