// What each route should answer, in plain JavaScript that shares no code with the service.
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function groups(rows, field) {
  const found = new Map();
  for (const row of rows) {
    if (!found.has(row[field])) found.set(row[field], []);
    found.get(row[field]).push(row);
  }
  return found;
}

const inKeyOrder = (map) => [...map].sort(([a], [b]) => compare(a, b));

/** The count, the mean delay and the worst delay for each value of a field. */
export const delaysBy = (rows, field) =>
  inKeyOrder(groups(rows, field)).map(([key, group]) => ({
    [field]: key,
    flights: group.length,
    meanDelay: group.reduce((sum, { delay }) => sum + delay, 0) / group.length,
    worstDelay: group.reduce((worst, { delay }) => Math.max(worst, delay), -Infinity),
  }));

function sorted(rows, sort) {
  const terms = sort.split(',').map((term) => [term.replace('-', ''), term[0] === '-' ? -1 : 1]);
  return rows.toSorted((a, b) =>
    terms.reduce((order, [field, sign]) => order || sign * compare(a[field], b[field]), 0),
  );
}

export function modelOf({ flights, airports }) {
  const byOrigin = groups(flights, 'origin');
  const from = (origin) => byOrigin.get(origin) ?? [];
  const rankings = { delay: sorted(flights, '-delay'), distance: sorted(flights, '-distance') };
  const names = new Map(airports.map(({ iata, name }) => [iata, name]));
  const busiest = [...byOrigin]
    .filter(([iata]) => names.has(iata))
    .map(([iata, { length }]) => ({ iata, departures: length, name: names.get(iata) }))
    .sort((a, b) => b.departures - a.departures);

  return {
    origins: [...byOrigin.keys()],
    top({ by, minDistance, limit }) {
      const best = [];
      for (const flight of rankings[by])
        if (flight.distance >= minDistance && best.push(flight) === limit) break;
      return best;
    },
    page({ origin, sort, page, pageSize }) {
      const rows = origin === undefined ? flights : from(origin);
      const ordered = sort === undefined ? rows : sorted(rows, sort);
      return { total: rows.length, items: ordered.slice((page - 1) * pageSize, page * pageSize) };
    },
    busiest: (limit) => busiest.slice(0, limit),
    routes: (origin) => delaysBy(from(origin), 'destination'),
    report: inKeyOrder(byOrigin).map(([origin, rows]) => {
      const delays = rows.map(({ delay }) => delay).sort((a, b) => a - b);
      const at = (percent) => delays.find((_, i) => (i + 1) * 100 >= percent * delays.length);
      return { origin, flights: rows.length, p50: at(50), p90: at(90), p99: at(99) };
    }),
  };
}
