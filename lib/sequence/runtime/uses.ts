// What the stages of a run need of each element, so that a source can build only that.
import type { Reader } from '../../rules/selector-types.js';
import { partsOf, pathOf } from '../../rules/selectors.js';
import { bucketOf } from '../../rules/time/time-bucket.js';

/** A stage that has this looks at an element only through `selectors`. */
export interface Use {
  readonly selectors: readonly Reader<never, never>[];
  /** Whether it passes on some of the elements, all of them, or none. */
  readonly passes: 'some' | 'all' | 'none';
}

export interface Needs {
  readonly paths: readonly string[];
  /** The first stage that needs whole elements, if any does. Only the stages before it go by `paths`. */
  readonly wholeFrom: number | undefined;
}

/** Returns `undefined` if every element is needed whole. */
export function needsOf(stages: readonly { readonly use?: Use | undefined }[]): Needs | undefined {
  const paths = new Set<string>();
  let filtered: Needs | undefined;
  for (const [level, { use }] of stages.entries()) {
    const read = use?.selectors
      .flatMap((selector) => partsOf(selector) ?? bucketOf(selector)?.source ?? selector)
      .map(pathOf);
    if (use === undefined || read?.includes(undefined)) break;
    for (const path of read as string[]) paths.add(path);
    if (use.passes === 'none') return { paths: [...paths], wholeFrom: undefined };
    if (use.passes === 'some') filtered = { paths: [...paths], wholeFrom: level + 1 };
  }
  return filtered;
}
