// Nested data as plain trees, and the path rules over them, with no code from the library.
import { Collection } from 'kollect';
import { Refusal } from './model.mjs';
import { below, pick, times } from './pools.mjs';

class Instance {
  greet() {}

  get size() {
    return 'large';
  }
}

export const NONE = Symbol('none');

/** `entries` are `[key, child]` pairs. Anything that is not a Tree is a leaf. */
export class Tree {
  constructor(kind, entries) {
    this.kind = kind;
    this.isIndexed = kind === 'array' || kind === 'list';
    this.isTable = kind === 'map' || kind === 'keyed' || kind === 'list';
    if (this.isIndexed) this.entries = entries.map(([, child], i) => [i, child]);
    else if (this.isTable) this.entries = entries;
    // An object lists its integer names first.
    else this.entries = Object.entries(Object.fromEntries(entries));
  }

  has = (key) => this.entries.some(([held]) => held === key);
  get = (key) => (this.has(key) ? this.entries.find(([held]) => held === key)[1] : NONE);

  with(key, child) {
    const entries = this.entries.map((entry) => (entry[0] === key ? [key, child] : entry));
    return new Tree(this.kind, this.has(key) ? entries : [...entries, [key, child]]);
  }

  without(key) {
    const entries = this.entries.filter(([held]) => held !== key);
    return new Tree(this.kind, entries);
  }
}

/** Plain data, for comparing and printing. */
export const outline = (tree) =>
  tree instanceof Tree ? [tree.kind, tree.entries.map(([k, v]) => [k, outline(v)])] : tree;

const NAMES = ['a', 'b', 'a', 'b', '0', '1', '__proto__', 'constructor', 'prototype', 'toString'];
const ODD_STEPS = ['2', '01', '-0', '-1', '1e3', '4294967294', '9'.repeat(30), 'length', 'push'];
const RARE_STEPS = ['', '*', 'a.b', ' ', '[0]', '\0', '\ud83d', 'greet', 'size', '_contents'];
const KINDS = ['object', 'object', 'bare', 'instance', 'array', 'map', 'list', 'keyed'];

export function randomTree(random, depth, kind = pick(random, KINDS)) {
  const keys = kind === 'map' || kind === 'keyed' ? [...NAMES, 0, 1, 0, 1] : NAMES;
  const key = () => pick(random, random() < 0.05 ? RARE_STEPS : keys);
  const child = () =>
    depth > 0 && random() < 0.7
      ? randomTree(random, depth - 1)
      : pick(random, [0, 1, 'text', null, undefined, false]);
  return new Tree(kind, [...new Map(times(below(random, 5), () => [key(), child()]))]);
}

/** Mostly follows `tree`, and now and then strays. */
export function randomPath(random, tree, wildcards) {
  const steps = times(below(random, 40) === 0 ? 0 : 1 + below(random, 4), () => {
    const known = tree instanceof Tree && tree.entries.length > 0 && random() < 0.75;
    const strays = pick(random, [NAMES, NAMES, [0, 1, 2], ODD_STEPS, RARE_STEPS]);
    const [step, child] = known ? pick(random, tree.entries) : [pick(random, strays)];
    tree = child;
    return random() < wildcards ? '*' : step;
  });
  return random() < 0.7 ? steps.join('.') : steps;
}

const PROTOTYPES = { object: Object.prototype, bare: null, instance: Instance.prototype };

/** The data that a tree stands for. Objects and arrays are frozen. */
export function realOf(tree) {
  if (!(tree instanceof Tree)) return tree;
  const pairs = tree.entries.map(([key, child]) => [key, realOf(child)]);
  const values = Object.freeze(pairs.map(([, value]) => value));
  if (tree.isIndexed) return tree.kind === 'list' ? Collection.init(values) : values;
  if (tree.isTable) return tree.kind === 'map' ? new Map(pairs) : Collection.fromPairs(pairs);
  return Object.freeze(Object.setPrototypeOf(Object.fromEntries(pairs), PROTOTYPES[tree.kind]));
}

export function treeOf(real) {
  if (typeof real !== 'object' || real === null) return real;
  const tree = (kind, pairs) =>
    new Tree(
      kind,
      [...pairs].map(([key, value]) => [key, treeOf(value)]),
    );
  if (real instanceof Collection) return tree(real.isPacked() ? 'list' : 'keyed', real.entries());
  if (real instanceof Map) return tree('map', real);
  // `Object.entries` skips holes, so a sparse array would not match its model.
  if (Array.isArray(real)) return tree('array', Object.entries(real));
  const kind = Object.keys(PROTOTYPES).find((k) => PROTOTYPES[k] === Object.getPrototypeOf(real));
  return tree(kind, Object.entries(real));
}

const WILDCARD = Symbol('wildcard');

function stepsOf(path, allowsWildcard) {
  const isText = typeof path === 'string';
  const names = isText ? path.split('.') : path;
  const isBad = (name) => name === '' || (name === '*' && !allowsWildcard);
  if (names.length === 0 || (isText && names.some(isBad))) throw new Refusal('BAD_PATH');
  return names.map((name) => (isText && name === '*' ? WILDCARD : { name, isText }));
}

function keyIn(tree, { name, isText }) {
  if (!tree.isTable && !tree.isIndexed) return String(name);
  const isInteger = /^(0|-?[1-9]\d{0,14})$/.test(name);
  if (!isInteger || (tree.isTable && !isText)) return name;
  if (tree.isIndexed) return Number(name);
  if (tree.has(name)) return name;
  return tree.has(Number(name)) || typeof tree.entries[0]?.[0] === 'number' ? Number(name) : name;
}

function readStep(tree, step) {
  if (!(tree instanceof Tree)) return NONE;
  const key = keyIn(tree, step);
  if (tree.has(key)) return tree.get(key);
  // A class's getter is read, and an inherited method such as `greet` or `push` is absent.
  if (tree.kind === 'instance' && key === 'size') return 'large';
  return tree.kind === 'array' && key === 'length' ? tree.entries.length : NONE;
}

function matches(tree, [step, ...rest]) {
  if (step === undefined) return tree === NONE ? [] : [tree];
  if (step !== WILDCARD) return matches(readStep(tree, step), rest);
  return tree instanceof Tree ? tree.entries.flatMap(([, child]) => matches(child, rest)) : [];
}

export function get(tree, path, allowsWildcard) {
  const steps = stepsOf(path, allowsWildcard);
  if (!steps.includes(WILDCARD)) return steps.reduce(readStep, tree);
  const opened = steps.slice(0, steps.indexOf(WILDCARD)).reduce(readStep, tree);
  if (!(opened instanceof Tree)) return NONE;
  return new Tree('array', [...matches(tree, steps).entries()]);
}

export function set(root, path, value) {
  const put = (tree, [step, ...rest]) => {
    if (step === undefined) return value;
    if (tree === NONE || tree === null || tree === undefined) tree = new Tree('object', []);
    if (!(tree instanceof Tree)) throw new Refusal('BAD_PATH');
    const key = keyIn(tree, step);
    if (tree.isIndexed && !tree.has(key) && key !== tree.entries.length)
      throw new Refusal('BAD_PATH');
    return tree.with(key, put(tree.get(key), rest));
  };
  return put(root, stepsOf(path));
}

/** Gives the same tree if there is nothing to remove. */
export function remove(root, path) {
  const cut = (tree, [step, ...rest]) => {
    if (!(tree instanceof Tree) || !tree.has(keyIn(tree, step))) return tree;
    const key = keyIn(tree, step);
    if (rest.length === 0) return tree.without(key);
    const child = cut(tree.get(key), rest);
    return child === tree.get(key) ? tree : tree.with(key, child);
  };
  return cut(root, stepsOf(path));
}

export function flatten(root) {
  const opens = (tree) => tree instanceof Tree && tree.kind !== 'instance' && tree.entries.length;
  const leaves = (tree, prefix) =>
    tree.entries.flatMap(([key, child]) =>
      opens(child) ? leaves(child, `${prefix}${key}.`) : [[`${prefix}${key}`, child]],
    );
  const entries = leaves(root, '');
  if (new Map(entries).size < entries.length) throw new Refusal('KEY_TEXT');
  return new Tree('keyed', entries);
}

export function merge(under, over) {
  if (under.kind === 'list') throw new Refusal('WRONG_KIND');
  const isRecord = (tree) => tree instanceof Tree && !tree.isIndexed && tree.kind !== 'instance';
  return over.entries.reduce((tree, [name, child]) => {
    const key = tree.isTable ? name : String(name);
    const held = under.get(key);
    return tree.with(key, isRecord(held) && isRecord(child) ? merge(held, child) : child);
  }, under);
}
