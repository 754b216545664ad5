import { EVERY_CHILD, type ParsedPath } from '../../rules/path-steps.js';
import { isObject } from '../../support/kinds.js';
import { checkListSize } from '../../support/limits.js';
import { newArray } from '../../support/long-arrays.js';
import { WideMap } from '../../support/wide-map.js';
import { ABSENT, child, childrenOf, keyFor } from './containers.js';

/** The value at `path`, an array of them if it has a wildcard, or ABSENT. */
export function valueAtPath(root: object, path: ParsedPath): unknown {
  const wildcard = nextWildcard(path, 0);
  const found = follow(root, path, 0, wildcard);
  if (wildcard === path.steps.length) return found;
  return isObject(found) ? valuesOf(new Search(path).under(found, wildcard), path.method) : ABSENT;
}

function nextWildcard({ steps }: ParsedPath, start: number): number {
  const position = steps.indexOf(EVERY_CHILD, start);
  return position < 0 ? steps.length : position;
}

function follow(value: unknown, path: ParsedPath, start: number, end: number): unknown {
  for (let i = start; i < end; i++) {
    if (!isObject(value)) return ABSENT;
    const key = keyFor(value, path.steps[i], path);
    value = key === ABSENT ? ABSENT : child(value, key, path.method);
  }
  return value;
}

/** One wildcard's matches in one container: values for the last wildcard, and otherwise branches. */
interface Matches {
  readonly values: unknown[];
  readonly branches: Matches[];
  count: number;
}

/**
 * Searches a container once for each wildcard, however many paths reach it. So data with shared
 * parts is counted, and can fail the size check, before it is expanded.
 */
class Search {
  private readonly results: Matches[] = [];
  /** For each wildcard, each container's index in `results`. */
  private readonly places: WideMap[] = [];

  constructor(private readonly path: ParsedPath) {}

  under(container: object, wildcard: number): Matches {
    const { path, results } = this;
    const places = (this.places[wildcard] ??= new WideMap());
    const place = places.get(container);
    if (place !== undefined) return results[place];

    const next = nextWildcard(path, wildcard + 1);
    const matches: Matches = { values: [], branches: [], count: 0 };
    for (const value of childrenOf(container, path.method).values) {
      const found = follow(value, path, wildcard + 1, next);
      if (next === path.steps.length) {
        if (found === ABSENT) continue;
        matches.count = matches.values.push(found);
      } else if (isObject(found)) {
        const branch = this.under(found, next);
        if (branch.count > 0) matches.branches.push(branch);
        checkListSize(path.method, (matches.count += branch.count));
      }
    }
    places.set(container, results.push(matches) - 1);
    return matches;
  }
}

function valuesOf(matches: Matches, method: string): unknown[] {
  if (matches.branches.length === 0) return matches.values;
  const all = newArray<unknown>(method, matches.count);
  let size = 0;
  const expand = ({ values, branches }: Matches): void => {
    for (const value of values) all[size++] = value;
    for (const branch of branches) expand(branch);
  };
  expand(matches);
  return all;
}
