// Definitions and warnings last for the thread, so their tests run in processes of their own.
import { run } from './process.mjs';

const env = { KOLLECT_ENGINE: process.env.KOLLECT_ENGINE };
const flags = [
  '--no-warnings',
  ...process.execArgv.filter((flag) => flag.startsWith('--disallow')),
];

/** What a script in `children/` prints as JSON, on this run's engine. */
export function outputOf(script) {
  return JSON.parse(run(process.execPath, [...flags, `test/support/children/${script}`], { env }));
}

/**
 * Runs each function's text in one new process, in order, with the package's exports and `assert` as
 * its argument. Gives `{ error, warnings }` under each name.
 */
export function outcomesOf(cases) {
  const source = `
    const tools = { ...require('./dist/index.js'), assert: require('node:assert/strict') };
    const cases = [${Object.entries(cases).map(([name, code]) => `[${JSON.stringify(name)}, ${code}]`)}];
    (async () => {
      const outcomes = {};
      let outcome;
      process.on('warning', ({ code, message }) => outcome.warnings.push(code + ' ' + message));
      for (const [name, code] of cases) {
        outcome = outcomes[name] = { warnings: [] };
        try { await code(tools); } catch (error) { outcome.error = error.stack; }
        await new Promise(setImmediate);
      }
      console.log(JSON.stringify(outcomes));
    })();`;
  return JSON.parse(run(process.execPath, [...flags, '-e', source], { env }));
}
