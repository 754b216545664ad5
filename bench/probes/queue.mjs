// Prints the time of so many `add` and `removeFirst` calls, on a queue that grows to half as many.
import { Collection } from 'kollect';
import { race } from '../lib/timing.mjs';

function queueOf(calls) {
  const queue = Collection.of();
  for (let i = 0; i < calls; i++) {
    queue.add(i);
    if (i % 2 === 1) queue.removeFirst();
  }
  while (queue.isNotEmpty()) queue.removeFirst();
}

console.log(JSON.stringify(await race({ small: () => queueOf(1e5), large: () => queueOf(1e6) })));
