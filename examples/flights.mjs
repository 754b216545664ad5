// Ranks 200,000 real flights with kollect and with Array methods. The data is from the U.S. Bureau
// of Transportation Statistics, as published in the vega-datasets package.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { Collection, engine } from 'kollect';

const ROUNDS = 21;
const file = new URL('../node_modules/vega-datasets/data/flights-200k.json', import.meta.url);
/** @type {{ delay: number, distance: number }[]} */
const flights = JSON.parse(readFileSync(file, 'utf8'));

const withKollect = () =>
  Collection.init(flights)
    .filter((f) => f.distance > 500)
    .sortedByDescending((f) => f.delay)
    .map((f) => f.distance)
    .toArray();

const withArrays = () =>
  flights
    .filter((f) => f.distance > 500)
    .sort((a, b) => b.delay - a.delay)
    .map((f) => f.distance);

/** @param {() => unknown} job */
function time(job) {
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** @param {(() => unknown)[]} jobs */
function medianTimes(...jobs) {
  const rounds = Array.from({ length: ROUNDS }, () => jobs.map(time));
  return jobs.map((_, job) => rounds.map((round) => round[job]).sort((a, b) => a - b)[ROUNDS >> 1]);
}

const distances = withKollect();
deepStrictEqual(distances, withArrays());

const [kollectTime, arrayTime] = medianTimes(withKollect, withArrays);

console.log(`Engine:        ${engine().name} (simd: ${engine().simd})`);
console.log(`Flights:       ${distances.length} of ${flights.length} are over 500 miles`);
console.log(`Most delayed:  ${distances.slice(0, 5).join(', ')} miles (same as plain JavaScript)`);
console.log(`kollect:       ${kollectTime.toFixed(1)} ms (median of ${ROUNDS})`);
console.log(`Array methods: ${arrayTime.toFixed(1)} ms`);
console.log(`Ratio:         ${(arrayTime / kollectTime).toFixed(1)}×`);

// An index suits data that is queried many times. It reads each indexed field only once.
const indexed = Collection.from(flights).indexedOn('distance', 'delay');
const meanWithIndex = () => indexed.where({ distance: 337 }).averageBy('delay');

function meanWithLoop() {
  let [sum, count] = [0, 0];
  for (const flight of flights) {
    if (flight.distance !== 337) continue;
    sum += flight.delay;
    count++;
  }
  return sum / count;
}

deepStrictEqual(meanWithIndex(), meanWithLoop());
const [indexTime, loopTime] = medianTimes(meanWithIndex, meanWithLoop);
console.log(
  `Indexed query: flights of 337 miles are ${meanWithLoop().toFixed(1)} minutes late on average`,
);
console.log(
  `               ${indexTime.toFixed(3)} ms with the index, ${loopTime.toFixed(3)} ms with a loop`,
);

// A write updates the index, so the next query sees the new value.
const position = flights.findIndex((flight) => flight.distance === 337);
const before = flights[position];
flights[position] = { ...before, delay: 600 };
indexed.set(position, flights[position]);
deepStrictEqual(meanWithIndex(), meanWithLoop());
console.log(`Update:        one of those flights goes from ${before.delay} to 600 minutes late`);
console.log(
  `Same query:    ${meanWithIndex()?.toFixed(1)} minutes late on average (same as the loop)`,
);
