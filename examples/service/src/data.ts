// Flights from the U.S. Bureau of Transportation Statistics and airports from the Federal Aviation
// Administration, through the vega-datasets package. A real service would query its database here.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { flightOf, type Flight } from './flight.js';

export interface Airport {
  readonly iata: string;
  readonly name: string;
  readonly city: string;
}

export interface Data {
  readonly flights: readonly Flight[];
  readonly airports: readonly Airport[];
}

const fileOf = (name: string): string =>
  fileURLToPath(new URL(`../data/${name}`, import.meta.resolve('vega-datasets')));

export async function loadData(flightCount: number): Promise<Data> {
  const rows = await parquetReadObjects({
    file: await asyncBufferFromFile(fileOf('flights-3m.parquet')),
    compressors,
    columns: ['origin', 'destination', 'delay', 'distance'],
    rowEnd: flightCount,
  });
  return {
    flights: rows.map((row, id) =>
      flightOf(id, {
        origin: String(row.origin),
        destination: String(row.destination),
        delay: Number(row.delay),
        distance: Number(row.distance),
      }),
    ),
    airports: parse<Airport>(await readFile(fileOf('airports.csv')), { columns: true }),
  };
}
