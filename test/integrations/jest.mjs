import { join } from 'node:path';
import { spawn } from '../support/process.mjs';

/** Runs Jest, and gives the number of tests that passed and the messages of those that did not. */
export function runJest(...args) {
  const jest = join(import.meta.dirname, 'node_modules/jest/bin/jest.js');
  const flags = ['--runInBand', '--json', '--no-watchman', '--testTimeout=30000'];
  const options = { cwd: import.meta.dirname, timeout: 110_000 };
  const { stdout, stderr } = spawn(process.execPath, [jest, ...flags, ...args], options);
  if (stdout === '') throw new Error(`Jest gave no report\n${stderr}`);
  const { testResults, numPassedTests } = JSON.parse(stdout);
  const failures = testResults.filter(({ status }) => status !== 'passed');
  return { passed: numPassedTests, failures: failures.map(({ message }) => message) };
}
