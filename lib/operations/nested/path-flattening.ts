import { isCollection } from '../../core/identity.js';
import { keyText } from '../../rules/key-text.js';
import { KeyedStorage } from '../../storage/keyed-storage.js';
import { badArgument, failure } from '../../support/errors.js';
import { checkFits, HeapGuard } from '../../support/heap.js';
import { isArray } from '../../support/kinds.js';
import { checkDepth, checkKeyedSize } from '../../support/limits.js';
import { WideMap } from '../../support/wide-map.js';
import { childrenOf, isBranch } from './containers.js';

const METHOD = 'flattenPaths';
/** Characters in all the paths together. It is also below the length of V8's longest string. */
const MAX_CHARACTERS = 500_000_000;

/** A container, visited once however many paths reach it, with the totals of its expansion. */
class Outline {
  leaves = 0;
  characters = 0;
  /** Infinite until it is complete, so that a cycle fails the depth check at once. */
  height = Infinity;

  constructor(
    /** `undefined` where the keys are positions. */
    readonly names: readonly string[] | undefined,
    /** Leaves, and an Outline for each container that has children. */
    readonly children: unknown[],
  ) {}

  nameAt(position: number): string {
    return this.names === undefined ? String(position) : this.names[position];
  }
}

class Survey {
  /** Whether two leaves could get the same dot path. */
  isAmbiguous = false;
  private readonly outlines: Outline[] = [];
  private readonly places = new WideMap();

  outlineOf(container: object, depth: number): Outline {
    const place = this.places.get(container);
    if (place !== undefined) {
      checkDepth(METHOD, depth - 1 + this.outlines[place].height);
      return this.outlines[place];
    }
    checkDepth(METHOD, depth);
    if (isArray(container)) checkKeyedSize(METHOD, container.length);
    else if (isCollection(container)) checkKeyedSize(METHOD, container.size);
    const { keys, values } = childrenOf(container, METHOD);
    this.isAmbiguous ||= keys?.some((key) => typeof key !== 'string' || key.includes('.')) ?? false;
    const names = keys?.map((key) => keyText(METHOD, key));
    const outline = new Outline(names, values);
    this.places.set(container, this.outlines.push(outline) - 1);

    let height = 0;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      const inner = isBranch(value) ? this.outlineOf(value, depth + 1) : undefined;
      if (inner?.leaves) values[i] = inner;
      const leaves = inner?.leaves || 1;
      height = Math.max(height, inner?.height ?? 0);
      outline.characters += leaves * (outline.nameAt(i).length + 1) + (inner?.characters ?? 0);
      checkKeyedSize(METHOD, (outline.leaves += leaves));
    }
    outline.height = height + 1;
    return outline;
  }
}

/** Maps the dot path of each leaf under `root` to the leaf. */
export function leavesByPath(root: object): KeyedStorage<unknown, string> {
  const survey = new Survey();
  const whole = survey.outlineOf(root, 1);
  if (whole.characters > MAX_CHARACTERS) {
    const message = `the paths can have at most ${MAX_CHARACTERS} characters in total, received ${whole.characters}`;
    throw failure('ERR_KOLLECT_TOO_LARGE', METHOD, message);
  }

  checkFits(METHOD, whole.leaves, 'entries');
  const guard = new HeapGuard(METHOD);
  const paths: string[] = [];
  const leaves: unknown[] = [];
  const expand = (outline: Outline, prefix: string): void => {
    outline.children.forEach((value, i) => {
      const path = prefix + outline.nameAt(i);
      if (value instanceof Outline) return expand(value, `${path}.`);
      guard.keep(path, 2 * paths.push(path));
      leaves.push(value);
    });
  };
  expand(whole, '');
  if (survey.isAmbiguous) {
    // Concatenated strings share their prefixes, until hashing flattens them.
    checkFits(METHOD, whole.characters, 'characters');
    checkDistinct(paths, guard);
  }
  return new KeyedStorage(paths, leaves);
}

function checkDistinct(paths: readonly string[], guard: HeapGuard): void {
  const seen = new Set<string>();
  for (const path of paths) {
    guard.keepKey(path, seen.size);
    if (seen.size === seen.add(path).size) {
      throw badArgument('ERR_KOLLECT_KEY_TEXT', METHOD, 'each path', 'unique', path);
    }
  }
}
