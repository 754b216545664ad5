// Runs the model test of indexes with defined keys, which last for the process.
import { defineKey } from '../../../dist/index.mjs';
import { runIndexSteps, Wrapped } from '../index-steps.mjs';
import { runs, seed } from '../runs.mjs';
import { setSizes, SMALL_SIZES } from '../sizes.mjs';

setSizes(SMALL_SIZES);
defineKey(Wrapped, ({ key }) => key);
for (let run = 0; run < 2 * runs; run++) {
  const options = { size: 50, isKeyed: run % 2 === 0, turns: 80, hasDefinedKeys: true };
  await runIndexSteps(`${seed} ${run}`, options);
}
console.log('"passed"');
