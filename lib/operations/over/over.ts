import { mapToList, pairOf } from '../../algorithms/loops.js';
import { scan } from '../../core/access.js';
import type { AnyBase } from '../../core/base.js';
import { scratch } from '../../engine/scratch.js';
import type { Contents } from '../../storage/contents.js';
import { positional } from '../../storage/rows.js';
import { checkFunction } from '../../support/checks.js';
import { checkFits } from '../../support/heap.js';
import { putProperty } from '../../support/object-copy.js';
import { labelOf, Template } from '../../support/template.js';
import { computationsOf, type Results } from './window-measures.js';
import { METHOD, Window, windowKeysOf } from './window.js';

type Figures = Record<string, unknown>;
type Step = (place: number) => Figures;

/** A chain of steps is as deep on the stack as it is long. */
const MAX_TUNED_MEASURES = 32;

// V8 stores a computed name quickly only where it is always the same one, so each measure gets its own copy.
const copying = new Template((model: Figures): Step => {
  return () => ({ ...model });
});

const setting = new Template((before: Step, name: string, results: Results): Step => {
  return (place) => {
    const figures = before(place);
    figures[name] = results.at(place);
    return figures;
  };
});

const combining = new Template(
  (
    places: Uint32Array,
    figuresAt: Step,
    transform: (element: unknown, figures: Figures) => unknown,
  ) => {
    return (element: unknown, position: number) => transform(element, figuresAt(places[position]));
  },
);

function builderOf(
  results: readonly (readonly [string, Results])[],
  label: string,
  size: number,
): Step {
  const model: Figures = {};
  // Own properties, so that no assignment reaches a setter such as `__proto__`.
  for (const [name] of results) putProperty(model, name, undefined);
  const copy = copying.copyFor(label, 0, size)(model);
  if (results.length <= MAX_TUNED_MEASURES)
    return results.reduce(
      (before, [name, each], i) => setting.copyFor(label, i, size)(before, name, each),
      copy,
    );
  return (place) => {
    const figures = copy(place);
    for (const [name, each] of results) figures[name] = each.at(place);
    return figures;
  };
}

export function windowed(
  collection: AnyBase,
  spec: unknown,
  measures: unknown,
  transform: (element: unknown, figures: Figures) => unknown = pairOf,
): Contents<unknown, number> {
  const keys = windowKeysOf(spec);
  checkFunction(METHOD, 'transform', transform);
  const computations = computationsOf(measures);
  return scan(collection, METHOD, (rows) => {
    const { size } = rows;
    if (transform === pairOf) checkFits(METHOD, size, 'pairs');
    const window = new Window(rows, keys);
    const results = Array.from(computations, ([name, compute]) => [name, compute(window)] as const);
    const places = scratch.uint32(size);
    for (let place = 0; place < size; place++) places[window.positions[place]] = place;
    const names = JSON.stringify([...computations.keys()]);
    const label = `${names} ${labelOf(transform)}`;
    const combine = combining.copyFor(label, 0, size)(
      places,
      builderOf(results, names, size),
      transform,
    );
    return mapToList(
      rows,
      positional(label, combine, false) as (element: unknown, key: unknown) => unknown,
    );
  });
}
