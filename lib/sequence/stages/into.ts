import type { AnyCollection } from '../../core/source-types.js';
import { storageOf } from '../../core/state.js';
import { SKIP } from '../../io/feed.js';
import { checkDestination, deliver } from '../../operations/writes.js';
import { identity } from '../../rules/selectors.js';
import { Pile } from '../../support/long-arrays.js';
import type { Ending, Yielding } from '../runtime/lazy.js';
import type { Behaviour } from '../runtime/run.js';
import { gathering, testOf } from './basics.js';

export function listing(method: string, ...before: Behaviour[]): Ending {
  const { stages, result } = gathering(method, [], identity);
  return { stages: [...before, ...stages], result };
}

/** Writes the result of `ending` to `destination`, under `keys` if they are supplied. */
export function delivering(
  destination: AnyCollection,
  method: string,
  ending: Ending,
  kind?: 'list' | 'keyed',
  keys?: Pile<unknown>,
): Ending {
  checkDestination(method, destination, kind);
  return {
    stages: ending.stages,
    result() {
      const storage = storageOf(ending.result() as AnyCollection);
      deliver(destination, method, keys?.values ?? storage.keys, storage.values);
      return destination;
    },
  };
}

export function filteringInto(
  sequence: Yielding<unknown>,
  destination: AnyCollection,
  method: string,
  predicate: unknown,
  wanted: boolean,
): Ending {
  const positions = new Pile<number>(method);
  const stage: Behaviour = {
    callback: testOf(sequence, method, predicate),
    accept: (value, passed, position) =>
      Boolean(passed) === wanted ? (positions.push(position), value) : SKIP,
  };
  return delivering(destination, method, listing(method, stage), undefined, positions);
}
