import { Collection, compareByFields } from 'kollect';
import type { Data, Flight } from './data.js';

const FIELDS = ['origin', 'destination', 'delay', 'distance'] as const;

export interface Ranking {
  readonly by: 'delay' | 'distance';
  readonly minDistance: number;
  readonly limit: number;
}

export interface Page {
  readonly origin?: string;
  /** Such as `destination,-delay`. */
  readonly sort?: string;
  readonly page: number;
  readonly pageSize: number;
}

export interface Route {
  readonly destination: string;
  readonly flights: number;
  readonly meanDelay: number | undefined;
  readonly worstDelay: number | undefined;
}

export interface DelayPercentiles {
  readonly origin: string;
  readonly flights: number;
  readonly p50: number | undefined;
  readonly p90: number | undefined;
  readonly p99: number | undefined;
}

/** What the routes can ask of the data. Nothing here knows about HTTP. */
export class FlightQueries {
  protected readonly flights: Collection<Flight>;

  constructor(protected readonly data: Data) {
    // The flights never change, so their fields can be read once, here.
    this.flights = Collection.from(data.flights).indexedOn(...FIELDS);
  }

  top({ by, minDistance, limit }: Ranking): Flight[] {
    return this.flights.where('distance', '>=', minDistance).topBy(limit, by).toArray();
  }

  page({ origin, sort, page, pageSize }: Page): { total: number; items: Flight[] } {
    const matches = origin === undefined ? this.flights : this.flights.where({ origin });
    const start = (page - 1) * pageSize;
    const ordered = sort ? matches.sortedWith(compareByFields(sort, FIELDS)) : matches;
    return { total: matches.size, items: ordered.slice(start, start + pageSize).toArray() };
  }

  busiestAirports(limit: number): { iata: string; name: string; departures: number }[] {
    return this.flights
      .groupingBy('origin')
      .eachCount()
      .map((departures, iata) => ({ iata, departures }))
      .innerJoin(this.data.airports, 'iata', 'iata', (count, { name }) => ({ ...count, name }))
      .topBy(limit, 'departures')
      .toArray();
  }

  averageDelays(origin: string): Record<string, number | undefined> {
    return this.flights
      .where({ origin })
      .groupingBy('destination')
      .eachAverage('delay')
      .sortedByKey()
      .toObject();
  }

  routes(origin: string): Route[] {
    return this.flights
      .where({ origin })
      .groupingBy('destination')
      .aggregate((of) => ({
        flights: of.count(),
        meanDelay: of.average('delay'),
        worstDelay: of.max('delay'),
      }))
      .sortedByKey()
      .map((figures, destination) => ({ destination, ...figures }))
      .toArray();
  }

  /** Sorts and groups every flight, which would stall all other requests if it blocked. */
  async delayReport(signal: AbortSignal): Promise<DelayPercentiles[]> {
    const byDelay = await this.flights.inBackground({ signal }).sortedBy('delay');
    const delays = await byDelay.inBackground({ signal }).groupBy('origin', 'delay');
    return delays.sortedByKey().map(percentilesOf).toArray();
  }
}

/** By nearest rank, which is a look-up since `delays` are in order. */
export function percentilesOf(
  delays: { readonly size: number; at(position: number): number | undefined },
  origin: string,
): DelayPercentiles {
  const at = (percent: number) => delays.at(Math.ceil((delays.size * percent) / 100) - 1);
  return { origin, flights: delays.size, p50: at(50), p90: at(90), p99: at(99) };
}
