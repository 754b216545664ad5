// The example service's queries as a careful user writes them with no library.
import { topByHeap } from './selection.mjs';

export function pageOf(flights, origin, start, count) {
  const items = [];
  let total = 0;
  for (const flight of flights) {
    if (flight.origin === origin && total++ >= start && items.length < count) items.push(flight);
  }
  return { total, items };
}

/** A Map from each destination of `origin` to its count, total delay and worst delay. */
export function routesOf(flights, origin) {
  const routes = new Map();
  for (const flight of flights) {
    if (flight.origin !== origin) continue;
    let route = routes.get(flight.destination);
    if (route === undefined)
      routes.set(flight.destination, (route = { count: 0, sum: 0, worst: -Infinity }));
    route.count++;
    route.sum += flight.delay;
    if (flight.delay > route.worst) route.worst = flight.delay;
  }
  return routes;
}

export function departuresOf(flights) {
  const counts = new Map();
  for (const { origin } of flights) {
    const count = counts.get(origin);
    if (count === undefined) counts.set(origin, { departures: 1 });
    else count.departures++;
  }
  return Array.from(counts, ([iata, { departures }]) => ({ iata, departures }));
}

/** One pass, which keeps only the best so far. */
export function mostDelayed(flights, minDistance, count) {
  const best = [];
  let bar = -Infinity;
  for (const flight of flights) {
    if (flight.delay <= bar || flight.distance < minDistance) continue;
    let slot = Math.min(best.length, count - 1);
    for (; slot > 0 && best[slot - 1].delay < flight.delay; slot--) best[slot] = best[slot - 1];
    best[slot] = flight;
    if (best.length === count) bar = best[count - 1].delay;
  }
  return best;
}

export const busiestOf = (departures, count) =>
  topByHeap(departures, count, (one) => one.departures);
