import { AsyncSequence } from 'kollect';

const MAX_LINE_LENGTH = 4096;
const MAX_DELAY = 100_000;

interface Arrival {
  readonly origin: string;
  readonly delay: number;
}

export interface OriginSummary {
  readonly origin: string;
  readonly flights: number;
  readonly meanDelay: number | undefined;
  readonly worstDelay: number | undefined;
}

// The pattern for `origin` also limits the number of groups, and so the memory used by an upload.
function parseArrival(line: string): Arrival {
  const { origin, delay }: Record<string, unknown> = JSON.parse(line) ?? {};
  if (typeof origin !== 'string' || !/^[A-Z0-9]{3}$/.test(origin))
    throw new TypeError('origin must be an airport code');
  if (typeof delay !== 'number' || Math.abs(delay) > MAX_DELAY)
    throw new TypeError(`delay must be a number from -${MAX_DELAY} to ${MAX_DELAY}`);
  return { origin, delay };
}

/** Reads a flight from each line as it arrives, and keeps only a few numbers for each origin. */
export async function summarise(body: AsyncIterable<Uint8Array>): Promise<OriginSummary[]> {
  const options = { maxLineLength: MAX_LINE_LENGTH, parse: parseArrival };
  const byOrigin = await AsyncSequence.jsonLines(body, options)
    .groupingBy('origin')
    .aggregate((of) => ({
      flights: of.count(),
      meanDelay: of.average('delay'),
      worstDelay: of.max('delay'),
    }));
  return byOrigin
    .sortedByKey()
    .map((figures, origin) => ({ origin, ...figures }))
    .toArray();
}
