// A chain of plain maps and filters that ends in a fold needs none of a Run's bookkeeping. As nested
// closures, each from its own copy of a Template, V8 inlines the whole of it into one loop.
import type { Feed } from '../../io/feed.js';
import { afterFirst } from '../../rules/predicates.js';
import { arrayKindOf } from '../../storage/array-kind.js';
import { labelOf, Template } from '../../support/template.js';
import type { Behaviour, Stage } from './run.js';

type Push = (value: unknown) => void;

/** A run is fused after this many elements, which shows that it is long enough to benefit. */
export const FUSE_AFTER = 1024;
const MAX_STAGES = 8;

const link = new Template((stage: Stage, next: Push): Push => {
  const { callback, keeps, consume } = stage;
  return (value) => {
    const position = stage.position++;
    const result = callback === undefined ? value : callback(value, position);
    if (consume !== undefined) consume(result, position, value);
    else if (keeps === undefined) next(result);
    else if (!result !== keeps) next(value);
  };
});

const pump = new Template((feed: Feed, end: symbol, push: Push) => {
  for (let value = feed.next(); value !== end; value = feed.next()) push(value);
});

// Bypassing `next`, which can also return END, keeps numbers unboxed.
const pumpArray = new Template((values: ArrayLike<unknown>, start: number, push: Push) => {
  for (let i = start; i < values.length; i++) push(values[i]);
});

export function canFuse(stages: readonly Behaviour[]): boolean {
  return (
    stages.length <= MAX_STAGES &&
    stages.at(-1)?.consume !== undefined &&
    stages.every(({ accept }) => accept === undefined)
  );
}

/** Runs the rest of `feed` through the stages. */
export function runFused(feed: Feed, end: symbol, stages: readonly Stage[]): void {
  stages = stages.map((stage) => ({
    ...stage,
    callback: stage.callback && stage.position > 0 ? afterFirst(stage.callback) : stage.callback,
  }));
  const label = stages
    .flatMap(({ callback, consume }) => [callback, consume].map((code) => code && labelOf(code)))
    .join();
  const push = stages.reduceRight<Push>(
    (next, stage, level) => link.copyFor(label, level, FUSE_AFTER)(stage, next),
    () => undefined,
  );
  const rest = feed.asArray();
  if (rest === undefined) pump.copyFor(label, 0, FUSE_AFTER)(feed, end, push);
  else
    pumpArray.copyFor(label, arrayKindOf(rest.values), FUSE_AFTER)(rest.values, rest.start, push);
}
