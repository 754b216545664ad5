// The example service with one of three sets of queries. It talks to its parent over IPC.
import _ from 'lodash';
import { buildApp } from '../../examples/service/dist/app.js';
import { loadData } from '../../examples/service/dist/data.js';
import { FlightQueries, percentilesOf } from '../../examples/service/dist/queries.js';

class BlockingQueries extends FlightQueries {
  delayReport() {
    const delays = this.flights.sortedBy('delay').groupBy('origin', 'delay');
    return delays.sortedByKey().map(percentilesOf).toArray();
  }
}

class LodashQueries {
  constructor({ flights, airports }) {
    Object.assign(this, { flights, airports });
  }

  top({ by, minDistance, limit }) {
    const matches = _.filter(this.flights, (flight) => flight.distance >= minDistance);
    return _.take(_.orderBy(matches, by, 'desc'), limit);
  }

  page({ origin, page, pageSize }) {
    const matches = origin === undefined ? this.flights : this.from(origin);
    const start = (page - 1) * pageSize;
    return { total: matches.length, items: matches.slice(start, start + pageSize) };
  }

  busiestAirports(limit) {
    const airports = _.keyBy(this.airports, 'iata');
    const counts = _.flatMap(_.countBy(this.flights, 'origin'), (departures, iata) =>
      airports[iata] ? { iata, departures, name: airports[iata].name } : [],
    );
    return _.take(_.orderBy(counts, 'departures', 'desc'), limit);
  }

  averageDelays(origin) {
    const groups = _.sortBy(_.toPairs(_.groupBy(this.from(origin), 'destination')), 0);
    return _.mapValues(_.fromPairs(groups), (rows) => _.meanBy(rows, 'delay'));
  }

  delayReport() {
    const groups = _.groupBy(_.sortBy(this.flights, 'delay'), 'origin');
    return _.sortBy(_.toPairs(groups), 0).map(([origin, rows]) =>
      percentilesOf({ size: rows.length, at: (i) => rows[i].delay }, origin),
    );
  }

  from(origin) {
    return _.filter(this.flights, (flight) => flight.origin === origin);
  }
}

const variants = { kollect: FlightQueries, blocking: BlockingQueries, lodash: LodashQueries };
const app = buildApp(new variants[process.argv[2]](await loadData(1e6)));
process.send(await app.listen({ host: '127.0.0.1', port: 0 }));
process.on('message', () => process.send(process.memoryUsage.rss()));
process.on('disconnect', () => process.exit());
