import { against, count, duration, table, times } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';
import { median } from '../lib/timing.mjs';

/** Loading may take half as long again as lodash's. */
const FLOOR = 1 / 1.5;

/** The median times of kollect and of its peer, in new processes that take turns. */
function race(processes, how, ...size) {
  const rounds = Array.from({ length: processes }, () =>
    ['kollect', 'lodash'].map((name) => inProcess('probes/start.cjs', [how, name, ...size])),
  );
  return (call) => [0, 1].map((side) => median(rounds.map((round) => round[side][call])));
}

const cells = ([ours, theirs]) => [duration(ours), duration(theirs), times(theirs / ours)];

export function run() {
  const loads = ['require', 'import'].map((how) => {
    const [ours, theirs] = race(41, how)('first');
    console.error(`start/${how}: ${duration(ours)}, ${against(theirs / ours, FLOOR)}`);
    return [`\`${how}\`, and a sort of 100 rows`, `\`${how}\` of lodash`, ...cells([ours, theirs])];
  });
  const calls = [20, 2000, 200_000].flatMap((size) => {
    const timesOf = race(11, 'require', size);
    return [
      [`The first call, on ${count(size)} rows`, "Array's first", ...cells(timesOf('first'))],
      ['A later call', "Array's later", ...cells(timesOf('later'))],
    ];
  });
  for (const row of calls) console.error(`start/${row.join(' | ')}`);
  return table(
    ['In a new process', 'Peer', 'kollect', "Peer's time", 'Speed'],
    [...loads, ...calls],
  );
}
