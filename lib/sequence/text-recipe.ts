// Turns the arguments of `lines` and `jsonLines` into a recipe.
import { isNative } from '../engine/engine.js';
import { sizes } from '../engine/thresholds.js';
import type { Feed } from '../io/feed.js';
import { ArrayFeed, isAsyncIterable } from '../io/feeds.js';
import { adopt, feedOf, originOf } from '../io/streams/ownership.js';
import { isReadline } from '../io/streams/readline.js';
import { fieldTreeOf } from '../io/text/field-tree.js';
import { FileFeed } from '../io/text/file-feed.js';
import { JSON_OPTIONS, parseJson, parsing } from '../io/text/json.js';
import { LineFeed, type TextSettings } from '../io/text/line-feed.js';
import { Scan } from '../io/text/scan-feed.js';
import type { JsonLinesOptions } from '../io/text/text-types.js';
import { typedArrayName } from '../storage/typed-arrays.js';
import { util } from '../support/builtins.js';
import { checkOptions, checkPositive } from '../support/checks.js';
import { badArgument, wrongNumber, wrongType } from '../support/errors.js';
import { isIterable, isPath } from '../support/kinds.js';
import type { Recipe } from './runtime/lazy.js';
import type { Behaviour } from './runtime/run.js';
import { needsOf } from './runtime/uses.js';

const TEXT_OPTIONS = ['encoding', 'maxLineLength'];
const DEFAULT_MAX_LINE_LENGTH = 64 * 2 ** 20;
/** Just under the longest string that V8 can make. */
const LONGEST_LINE = 500_000_000;

export function yieldsLines(source: unknown): boolean {
  return isReadline(source) || originOf(source)?.hasWholeLines === true;
}

export function textRecipe(
  method: TextSettings['method'],
  source: unknown,
  options: JsonLinesOptions | undefined,
): Recipe {
  const owned = adopt(source);
  const names = method === 'lines' ? TEXT_OPTIONS : [...TEXT_OPTIONS, ...JSON_OPTIONS];
  checkOptions(method, 'options', options, names);
  const { encoding: label, maxLineLength = DEFAULT_MAX_LINE_LENGTH } = options ?? {};
  const encoding = encodingOf(method, label);
  checkPositive(method, 'options.maxLineLength', maxLineLength);
  if (maxLineLength > LONGEST_LINE)
    throw wrongNumber(method, 'options.maxLineLength', `at most ${LONGEST_LINE}`, maxLineLength);
  const { openChunks, path } = chunksOf(method, source);
  const settings = { method, path, encoding, maxLineLength, hasWholeLines: yieldsLines(source) };
  if (method === 'lines')
    return { open: () => new LineFeed(settings, openChunks()), owned, hasWholeLines: true };
  const step = parsing(options ?? {}, path);
  const { parse, largeIntegers } = options ?? {};
  const open = (stages: Behaviour[]): Feed => {
    // The first stage is the parser.
    const needs = isNative && parse === undefined ? needsOf(stages.slice(1)) : undefined;
    const tree = needs && fieldTreeOf(needs.paths);
    if (needs === undefined || tree === undefined) return new LineFeed(settings, openChunks());
    const scan = new Scan(tree, maxLineLength, (json) => parseJson(json, largeIntegers));
    if (needs.wholeFrom !== undefined)
      stages.splice(1 + needs.wholeFrom, 0, { accept: (row) => scan.whole(row) });
    return new LineFeed(settings, openChunks(sizes.scannedBlock), scan);
  };
  return { open, owned, step };
}

function encodingOf(method: string, label: unknown): string | undefined {
  if (label === undefined) return undefined;
  const expected = 'an encoding that TextDecoder supports';
  if (typeof label !== 'string') throw wrongType(method, 'options.encoding', expected, label);
  try {
    // 'utf16le' is Buffer's name for it.
    return new util.TextDecoder(label === 'utf16le' ? 'utf-16le' : label).encoding;
  } catch {
    throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', method, 'options.encoding', expected, label);
  }
}

function chunksOf(
  method: string,
  source: unknown,
): { openChunks: (size?: number) => Feed; path?: string } {
  if (isPath(source))
    return { openChunks: (size) => new FileFeed(source, size), path: String(source) };
  if (typedArrayName(source) === 'Uint8Array') return { openChunks: () => new ArrayFeed([source]) };
  if (!isAsyncIterable(source) && !isIterable(source))
    throw wrongType(method, 'source', 'a path, a file URL or a stream', source);
  const { path } = source as { path?: unknown };
  return {
    openChunks: () => feedOf(method, source, true),
    path: typeof path === 'string' ? path : undefined,
  };
}
