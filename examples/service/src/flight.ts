export const TAGS = ['early', 'late', 'short-haul', 'long-haul'] as const;
export type Tag = (typeof TAGS)[number];

/** The fields of a flight that come from the data set or from a client. */
export interface FlightFields {
  readonly origin: string;
  readonly destination: string;
  /** Minutes late on arrival. */
  readonly delay: number;
  /** In miles. */
  readonly distance: number;
}

export interface Flight extends FlightFields {
  readonly id: number;
  readonly tags: readonly Tag[];
}

/** The data set has no tags, so they are derived from the delay and the distance. */
export function flightOf(id: number, fields: FlightFields): Flight {
  const { origin, destination, delay, distance } = fields;
  const punctuality: Tag[] = delay < 0 ? ['early'] : delay >= 15 ? ['late'] : [];
  const length: Tag[] = distance < 500 ? ['short-haul'] : distance >= 2000 ? ['long-haul'] : [];
  return { id, origin, destination, delay, distance, tags: punctuality.concat(length) };
}
