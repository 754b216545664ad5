import { ABSENT } from '../../operations/nested/containers.js';
import { valueAtPath } from '../../operations/nested/path-reads.js';
import { numberNamed, type ParsedPath } from '../../rules/path-steps.js';
import { Pile } from '../../support/long-arrays.js';
import type { Ending } from '../runtime/lazy.js';
import { consuming } from './basics.js';
import { firstOf } from './read.js';
import { onlyAt } from './slice.js';

// Each element is wrapped in an array, which consumes the path's first step.

export function following(path: ParsedPath, answer: (found: unknown) => unknown): Ending {
  const [first, ...rest] = path.steps;
  const position = path.isDotString ? numberNamed(first as string) : first;
  return firstOf(
    [onlyAt(position as number)],
    () => answer(ABSENT),
    (element) => answer(valueAtPath([element], { ...path, steps: [0, ...rest] })),
  );
}

export function collecting(path: ParsedPath): Ending {
  const all = new Pile<unknown>(path.method);
  const stage = consuming(undefined, (element) => {
    const found = valueAtPath([element], path) as unknown[];
    all.pushAll(found, found.length);
  });
  return { stages: [stage], result: () => all.values };
}
