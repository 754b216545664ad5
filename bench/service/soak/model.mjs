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

function orderOf(sort) {
  const terms = sort.split(',').map((term) => [term.replace('-', ''), term[0] === '-' ? -1 : 1]);
  return (a, b) =>
    terms.reduce((order, [field, sign]) => order || sign * compare(a[field], b[field]), 0);
}

const TAG_TESTS = Object.entries({
  early: ({ delay }) => delay < 0,
  late: ({ delay }) => delay > 14,
  'short-haul': ({ distance }) => distance <= 499,
  'long-haul': ({ distance }) => distance > 1999,
});
export const TAGS = TAG_TESTS.map(([tag]) => tag);

function flightOf(id, { origin, destination, delay, distance }) {
  const tags = TAG_TESTS.filter(([, test]) => test({ delay, distance })).map(([tag]) => tag);
  return { id, origin, destination, delay, distance, tags };
}

const hasTag = (flight, tag) => tag === undefined || flight.tags.includes(tag);

function insertInOrder(list, item, order) {
  let low = 0;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >> 1;
    if (order(list[middle], item) <= 0) low = middle + 1;
    else high = middle;
  }
  list.splice(low, 0, item);
}

const NEVER = 2 ** 30;
const byPlace = (a, b) => a.place - b.place;
const byHighest = (field) => (a, b) => b.flight[field] - a.flight[field] || byPlace(a, b);

/**
 * A version is a number of writes, and each query takes the version to answer for. So no record is ever
 * dropped: it has a flight, its place in the collection's order, and the versions `from…until` that show it.
 */
export function modelOf({ flights, airports }) {
  const all = flights.map((row, id) => ({
    flight: flightOf(id, row),
    place: id,
    from: 0,
    until: NEVER,
  }));
  const latest = [...all];
  const rankings = {
    delay: all.toSorted(byHighest('delay')),
    distance: all.toSorted(byHighest('distance')),
  };
  const byOrigin = new Map(
    [...groups(flights, 'origin')].map(([origin, rows]) => [origin, rows.map(({ id }) => all[id])]),
  );
  const names = new Map(airports.map(({ iata, name }) => [iata, name]));
  const firstDepartures = [...byOrigin].map(([origin, { length }]) => [origin, length]);
  const firstTotals = new Map(
    [undefined, ...TAGS].map((tag) => [
      tag,
      all.filter(({ flight }) => hasTag(flight, tag)).length,
    ]),
  );
  /** The flights `before` and `after` each write. */
  const writes = [];
  const reportLines = new Map();

  const shows = (version, { from, until }) => from <= version && version < until;
  const from = (version, origin, tag) =>
    (byOrigin.get(origin) ?? [])
      .filter((record) => shows(version, record) && hasTag(record.flight, tag))
      .map(({ flight }) => flight);

  /** Calls `visit` with 1 for each flight that came up to a version, and with -1 for each that went. */
  function eachChange(version, visit) {
    for (const { before, after } of writes.slice(0, version)) {
      if (before) visit(before, -1);
      if (after) visit(after, 1);
    }
  }

  /** The first `count` flights of `records` that pass `test`, and those that tie with the last on `field`. */
  function leading(version, records, test, count, field = 'id') {
    const found = [];
    for (const record of records) {
      if (found.length >= count && record.flight[field] !== found.at(-1)[field]) break;
      if (shows(version, record) && test(record.flight)) found.push(record.flight);
    }
    return found;
  }

  function reportLine(version, origin) {
    const delays = Int32Array.from(from(version, origin).map(({ delay }) => delay)).sort();
    const at = (percent) => delays.find((_, i) => (i + 1) * 100 >= percent * delays.length);
    return { origin, flights: delays.length, p50: at(50), p90: at(90), p99: at(99) };
  }

  return {
    origins: [...byOrigin.keys()],
    version: () => writes.length,

    /** Puts a flight, or with no `fields` deletes it. Returns the flights `before` and `after`. */
    write(id, fields) {
      const [old, after] = [latest[id], fields && flightOf(id, fields)];
      const version = writes.push({ before: old?.flight, after });
      if (old) old.until = version;
      const place = old?.place ?? flights.length + version;
      const record = (latest[id] = after && { flight: after, place, from: version, until: NEVER });
      if (record) {
        if (!byOrigin.has(after.origin)) byOrigin.set(after.origin, []);
        for (const list of [all, byOrigin.get(after.origin)]) insertInOrder(list, record, byPlace);
        for (const [field, list] of Object.entries(rankings))
          insertInOrder(list, record, byHighest(field));
      }
      return writes.at(-1);
    },

    flight(version, id) {
      const later = writes.slice(version).find(({ before, after }) => (before ?? after)?.id === id);
      return later ? later.before : latest[id]?.flight;
    },

    top(version, { by, minDistance, limit }) {
      return leading(version, rankings[by], ({ distance }) => distance >= minDistance, limit);
    },

    /** A `sort` needs an `origin`. */
    page(version, { origin, tag, sort, page, pageSize }) {
      const [start, end] = [(page - 1) * pageSize, page * pageSize];
      if (origin !== undefined) {
        const rows = from(version, origin, tag);
        if (sort !== undefined) rows.sort(orderOf(sort));
        return { total: rows.length, items: rows.slice(start, end) };
      }
      let total = firstTotals.get(tag);
      eachChange(version, (flight, step) => (total += hasTag(flight, tag) ? step : 0));
      return {
        total,
        items: leading(version, all, (flight) => hasTag(flight, tag), end).slice(start),
      };
    },

    /** The page after the flight `last`. With no `origin`, `sort` is `-delay` or `-distance`. */
    pageAfter(version, { origin, tag, sort, pageSize }, last) {
      const order = orderOf(`${sort},id`);
      const test = (flight) => hasTag(flight, tag) && (!last || order(last, flight) < 0);
      const field = sort.slice(1);
      const rows =
        origin === undefined
          ? leading(version, rankings[field], test, pageSize + 1, field)
          : from(version, origin).filter(test);
      return { items: rows.sort(order).slice(0, pageSize), hasNext: rows.length > pageSize };
    },

    busiest(version, limit) {
      const counts = new Map(firstDepartures);
      eachChange(version, ({ origin }, step) =>
        counts.set(origin, (counts.get(origin) ?? 0) + step),
      );
      const firstOf = ({ iata }) => byOrigin.get(iata).find((record) => shows(version, record));
      return [...counts]
        .filter(([iata, departures]) => departures > 0 && names.has(iata))
        .map(([iata, departures]) => ({ iata, departures, name: names.get(iata) }))
        .sort((a, b) => b.departures - a.departures || byPlace(firstOf(a), firstOf(b)))
        .slice(0, limit);
    },

    routes: (version, origin) => delaysBy(from(version, origin), 'destination'),

    /** An origin's line is computed again only if its flights have changed. */
    report(version) {
      const changes = new Map();
      eachChange(version, ({ origin }) => changes.set(origin, (changes.get(origin) ?? 0) + 1));
      return inKeyOrder(byOrigin)
        .map(([origin]) => {
          const stamp = changes.get(origin) ?? 0;
          if (reportLines.get(origin)?.stamp !== stamp)
            reportLines.set(origin, { stamp, line: reportLine(version, origin) });
          return reportLines.get(origin).line;
        })
        .filter((line) => line.flights > 0);
    },
  };
}
