import type { Reader } from '../rules/selector-types.js';
import { pathsIn, selectorOf } from '../rules/selectors.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { checkDepth } from '../support/limits.js';
import { labelled } from '../support/template.js';
import { objectBuilder, type FieldReader } from './object-builder.js';

const METHOD = 'select';

/** The names under one object of the result. A name leads to a whole path, or to more names. */
type Shape = Map<string, Shape | string>;

export interface SelectPlan {
  /** Makes the result for one element. */
  readonly transform: (element: unknown) => object;
  /** The selector of each path that it reads. */
  readonly selectors: readonly Reader<unknown, unknown>[];
}

const plans = new BoundedCache<SelectPlan>(256);

export function selectPlanOf(given: readonly unknown[]): SelectPlan {
  const paths = pathsIn(METHOD, 'paths', given);
  const label = JSON.stringify(paths);
  // Object.prototype can gain a property at any time, which changes how a path is read.
  const isPlain = paths.every((path) => !path.split('.').some((name) => name in Object.prototype));
  const known = isPlain ? plans.get(label) : undefined;
  if (known !== undefined) return known;
  const selectors: Reader<unknown, unknown>[] = [];
  const builderOf = (shape: Shape, place: string): FieldReader<unknown> =>
    objectBuilder(
      `${place} of ${label}`,
      Array.from(shape, ([name, inner]) => {
        if (typeof inner !== 'string') return [name, builderOf(inner, `${place}.${name}`)];
        const selector = selectorOf(METHOD, 'paths', inner);
        selectors.push(selector);
        return [name, selector as FieldReader<unknown>];
      }),
    );
  const build = builderOf(shapeOf(paths), METHOD);
  const transform = labelled(`${METHOD} ${label}`, (element: unknown) => build(element) ?? {});
  return isPlain ? plans.set(label, { transform, selectors }) : { transform, selectors };
}

/** Of two paths that overlap, the shorter wins, in the place of the earlier. */
function shapeOf(paths: readonly string[]): Shape {
  const root: Shape = new Map();
  for (const path of paths) {
    const names = path.split('.');
    checkDepth(METHOD, names.length);
    const last = names.pop() as string;
    let shape: Shape | string = root;
    for (const name of names) {
      if (typeof shape === 'string') break;
      if (!shape.has(name)) shape.set(name, new Map());
      shape = shape.get(name) as Shape | string;
    }
    if (typeof shape !== 'string') shape.set(last, path);
  }
  return root;
}
