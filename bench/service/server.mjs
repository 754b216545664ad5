// The example service with one of three sets of queries. It talks to its parent over IPC.
import { buildApp } from '../../examples/service/dist/app.js';
import { loadData } from '../../examples/service/dist/data.js';
import { FlightQueries, percentilesOf } from '../../examples/service/dist/queries.js';
import { busiestOf, departuresOf, mostDelayed, pageOf, routesOf } from '../lib/plain-queries.mjs';

class BlockingQueries extends FlightQueries {
  delayReport() {
    const delays = this.flights.sortedBy('delay').groupBy('origin', 'delay');
    return delays.sortedByKey().map(percentilesOf).toArray();
  }
}

const byKey = (map) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));

/** It answers the requests of load.mjs, and no others. */
class PlainQueries {
  constructor({ flights, airports }) {
    this.flights = flights;
    this.names = new Map(airports.map(({ iata, name }) => [iata, name]));
  }

  top({ minDistance, limit }) {
    return mostDelayed(this.flights, minDistance, limit);
  }

  page({ origin, page, pageSize }) {
    return pageOf(this.flights, origin, (page - 1) * pageSize, pageSize);
  }

  busiestAirports(limit) {
    const known = departuresOf(this.flights).filter(({ iata }) => this.names.has(iata));
    return busiestOf(known, limit).map((one) => ({ ...one, name: this.names.get(one.iata) }));
  }

  routes(origin) {
    return byKey(routesOf(this.flights, origin)).map(([destination, { count, sum, worst }]) => {
      return { destination, flights: count, meanDelay: sum / count, worstDelay: worst };
    });
  }

  delayReport() {
    const delays = new Map();
    for (const { origin, delay } of this.flights) {
      const known = delays.get(origin);
      if (known === undefined) delays.set(origin, [delay]);
      else known.push(delay);
    }
    return byKey(delays).map(([origin, list]) => {
      const sorted = Int32Array.from(list).sort();
      return percentilesOf({ size: sorted.length, at: (i) => sorted[i] }, origin);
    });
  }
}

const variants = { kollect: FlightQueries, blocking: BlockingQueries, plain: PlainQueries };
const app = buildApp(new variants[process.argv[2]](await loadData(1e6)));
process.send(await app.listen({ host: '127.0.0.1', port: 0 }));
process.on('disconnect', () => process.exit());
