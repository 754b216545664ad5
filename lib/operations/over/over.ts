import { mapToList, pairOf } from '../../algorithms/loops.js';
import { scan } from '../../core/access.js';
import type { AnyBase } from '../../core/base.js';
import type { Contents } from '../../storage/contents.js';
import { positional } from '../../storage/rows.js';
import { checkFunction } from '../../support/checks.js';
import { checkFits } from '../../support/heap.js';
import { putProperty } from '../../support/object-copy.js';
import { labelOf, Template } from '../../support/template.js';
import { computationsOf, type Results } from './window-measures.js';
import { METHOD, Window, windowKeysOf } from './window.js';

type Figures = Record<string, unknown>;
type Step = (position: number) => Figures;

/** A chain of steps is as deep on the stack as it is long. */
const MAX_TUNED_MEASURES = 32;

// V8 stores a computed name quickly only where it is always the same one, so each measure gets its own copy.
const setting = new Template((before: Step, name: string, results: Results): Step => {
  return (position) => {
    const figures = before(position);
    figures[name] = results.at(position);
    return figures;
  };
});

const combining = new Template(
  (figuresAt: Step, transform: (element: unknown, figures: Figures) => unknown) => {
    return (element: unknown, position: number) => transform(element, figuresAt(position));
  },
);

function builderOf(
  results: readonly (readonly [string, Results])[],
  label: string,
  size: number,
): Step {
  if (results.length <= MAX_TUNED_MEASURES && !results.some(([name]) => name in Object.prototype))
    return results.reduce<Step>(
      (before, [name, each], i) => setting.copyFor(label, i, size)(before, name, each),
      () => ({}),
    );
  return (position) => {
    const figures: Figures = {};
    for (const [name, each] of results) putProperty(figures, name, each.at(position));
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
    const names = JSON.stringify([...computations.keys()]);
    const label = `${names} ${labelOf(transform)}`;
    const combine = combining.copyFor(label, 0, size)(builderOf(results, names, size), transform);
    return mapToList(
      rows,
      positional(label, combine, false) as (element: unknown, key: unknown) => unknown,
    );
  });
}
