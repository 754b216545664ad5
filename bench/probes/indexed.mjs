// The example service's queries on an indexed list and by hand: node --expose-gc indexed.mjs <size>.
import { deepStrictEqual } from 'node:assert';
import { Collection } from 'kollect';
import { below, listOf, random, word } from '../lib/data.mjs';
import { seeOtherWork } from '../lib/other-work.mjs';
import { departuresOf, mostDelayed, pageOf, routesOf } from '../lib/plain-queries.mjs';
import { race } from '../lib/timing.mjs';

const size = Number(process.argv[2]);
const FIELDS = ['origin', 'destination', 'delay', 'distance'];
seeOtherWork();

// As in real flights, a few airports have most. Parsing interns the codes, so a loop compares pointers.
const airports = JSON.parse(JSON.stringify([...new Set(listOf(300, () => word(3, 3, 65)))]));
const airport = () => airports[Math.floor(airports.length * random() ** 2)];
const flights = listOf(size, (id) => ({
  id,
  origin: airport(),
  destination: airport(),
  delay: Math.round(-30 * Math.log(1 - random())) - 20,
  distance: 50 + below(50) * below(60),
}));

function used() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function queriedIndexOf(rows) {
  const result = rows.indexedOn(...FIELDS);
  for (const field of FIELDS) result.where(field, '=', flights[0][field]);
  return result;
}

const list = Collection.from(flights);
// The first index also pays for compiled code and scratch memory, which all later ones share.
queriedIndexOf(list.take(1000));
const before = used();
const indexed = queriedIndexOf(list);
const bytes = (used() - before) / size / FIELDS.length;

/** Each query is about the next of ten busy airports, or over the next distance. */
const inTurn = (query) => {
  let turn = 0;
  return () => query(airports[turn++ % 10], 400 + (turn % 10) * 20);
};

const numbering = (field) => {
  const ids = new Map();
  const column = new Uint32Array(size);
  for (let i = 0; i < size; i++) {
    const value = field(flights[i]);
    let id = ids.get(value);
    if (id === undefined) ids.set(value, (id = ids.size));
    column[i] = id;
  }
  return column;
};

const queries = {
  "A page of one origin's flights, with the total": [
    (origin) => {
      const matches = indexed.where({ origin });
      return { total: matches.size, items: matches.slice(20, 30).toArray() };
    },
    (origin) => pageOf(flights, origin, 20, 10),
  ],
  "One origin's mean delay by destination": [
    (origin) =>
      indexed.where({ origin }).groupingBy('destination').eachAverage('delay').toPairs().toArray(),
    (origin) => Array.from(routesOf(flights, origin), ([to, { sum, count }]) => [to, sum / count]),
  ],
  'Flights per origin': [
    () =>
      indexed
        .groupingBy('origin')
        .eachCount()
        .map((departures, iata) => ({ iata, departures }))
        .toArray(),
    () => departuresOf(flights),
  ],
  'The 20 most delayed over some distance': [
    (_, distance) => indexed.where('distance', '>=', distance).topBy(20, 'delay').toArray(),
    (_, distance) => mostDelayed(flights, distance, 20),
  ],
};

const times = {};
for (const [title, jobs] of Object.entries(queries)) {
  const [kollect, plain] = jobs.map(inTurn);
  deepStrictEqual(kollect(), plain());
  times[title] = await race({ kollect, plain }, { seconds: 0.4 });
}
const building = {
  kollect: () => list.indexedOn(...FIELDS),
  plain: () =>
    [(f) => f.origin, (f) => f.destination, (f) => f.delay, (f) => f.distance].map(numbering),
};
times['Building the index'] = await race(building, { seconds: 0.4, rounds: 3 });
console.log(JSON.stringify({ times, bytes }));
