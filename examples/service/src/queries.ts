import { Collection, compareByFields } from 'kollect';
import type { Airport, Data } from './data.js';
import type { Flight, Tag } from './flight.js';

const FIELDS = ['origin', 'destination', 'delay', 'distance'] as const;

export interface Ranking {
  readonly by: 'delay' | 'distance';
  readonly minDistance: number;
  readonly limit: number;
}

export interface Search {
  readonly origin?: string;
  readonly tag?: Tag;
  /** The fields to sort by, such as `destination,-delay`. A minus sign means descending. */
  readonly sort?: string;
  readonly pageSize: number;
}

export interface NumberedPage extends Search {
  readonly page: number;
}

export interface CursorPage extends Search {
  /** The `next` cursor from the previous page. */
  readonly after?: string;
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

/** The queries and writes that the routes call. This class does not depend on HTTP. */
export class FlightQueries {
  /** Keyed by id. */
  protected readonly flights: Collection<Flight>;
  private readonly airports: readonly Airport[];

  constructor({ flights, airports }: Data) {
    // The index reads each flight's fields once: at start-up, or when `put` stores the flight.
    this.flights = Collection.init(flights)
      .associateBy('id')
      .indexedOn('id', 'tags', ...FIELDS);
    this.airports = airports;
  }

  get(id: number): Flight | undefined {
    return this.flights.get(id);
  }

  /** Returns whether the flight is new. */
  put(flight: Flight): boolean {
    const isNew = !this.flights.containsKey(flight.id);
    this.flights.set(flight.id, flight);
    return isNew;
  }

  /** Returns whether the flight existed. */
  remove(id: number): boolean {
    const exists = this.flights.containsKey(id);
    this.flights.remove(id);
    return exists;
  }

  top({ by, minDistance, limit }: Ranking): Flight[] {
    return this.flights.where('distance', '>=', minDistance).topBy(limit, by).toArray();
  }

  page(query: NumberedPage): { total: number; items: Flight[] } {
    const { sort, page, pageSize } = query;
    const matches = this.matching(query);
    const start = (page - 1) * pageSize;
    const ordered = sort ? matches.sortedWith(compareByFields(sort, FIELDS)) : matches;
    return { total: matches.size, items: ordered.slice(start, start + pageSize).toArray() };
  }

  /**
   * Returns the page after a cursor. Ties are ordered by the unique id, so writes between requests
   * never cause an unchanged flight to be repeated or skipped.
   */
  pageAfter(query: CursorPage): { items: Flight[]; next: string | undefined } {
    const { sort, pageSize: size, after } = query;
    const order = compareByFields(sort, FIELDS).thenBy('id');
    const { items, next } = this.matching(query).page(order, { size, after });
    return { items: items.toArray(), next };
  }

  busiestAirports(limit: number): { iata: string; name: string; departures: number }[] {
    return this.flights
      .groupingBy('origin')
      .eachCount()
      .map((departures, iata) => ({ iata, departures }))
      .innerJoin(this.airports, 'iata', 'iata', (count, { name }) => ({ ...count, name }))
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

  /** Sorts and groups every flight in the background, so that other requests are not blocked. */
  async delayReport(signal: AbortSignal): Promise<DelayPercentiles[]> {
    // `values()` returns a snapshot, so writes made during the report do not affect it.
    const byDelay = await this.flights.values().inBackground({ signal }).sortedBy('delay');
    const delays = await byDelay.inBackground({ signal }).groupBy('origin', 'delay');
    return delays.sortedByKey().map(percentilesOf).toArray();
  }

  private matching({ origin, tag }: Search): Collection<Flight> {
    return this.flights
      .values()
      .whenPresent(origin, (found, origin) => found.where({ origin }))
      .whenPresent(tag, (found, tag) => found.where('tags', 'contains', tag));
  }
}

/** Uses the nearest-rank method. `delays` must be sorted, so each percentile is one lookup. */
export function percentilesOf(
  delays: { readonly size: number; at(position: number): number | undefined },
  origin: string,
): DelayPercentiles {
  const at = (percent: number) => delays.at(Math.ceil((delays.size * percent) / 100) - 1);
  return { origin, flights: delays.size, p50: at(50), p90: at(90), p99: at(99) };
}
