// The size at which V8 ends the process. Its own `heap_size_limit` includes the young generation, where
// nothing stays, and which can be three times as large as a small old generation.
import { v8, workerThreads } from './builtins.js';

const MEGABYTE = 2 ** 20;
/** The young generation is three semi-spaces, each a power of two in size. */
const youngSizeFor = (semiSpace: number): number => 3 * 2 ** Math.ceil(Math.log2(semiSpace));

function flagValue(name: string): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`.replaceAll('_', '-');
  return Number([...flags.matchAll(RegExp(`--${name}[= ](\\d+)`, 'g'))].at(-1)?.[1]);
}

function megabytes(): number {
  // Bun reports a limit that it does not enforce.
  if (process.versions.bun !== undefined) return Infinity;
  const whole = v8().getHeapStatistics().heap_size_limit / MEGABYTE;
  const settings = [
    flagValue('max-old-space-size'),
    workerThreads().resourceLimits?.maxOldGenerationSizeMb ?? NaN,
    whole - youngSizeFor(flagValue('max-semi-space-size')),
  ];
  // One setting can overrule another, so it counts only if the rest could be the young generation.
  const inForce = (old: number): boolean =>
    old > 0 && old < whole && whole - old === youngSizeFor((whole - old) / 3);
  // With no setting, that is a small part of the whole before Node.js 26. From then on a semi-space is a 32nd.
  const young = parseInt(process.versions.node) < 26 ? 0 : youngSizeFor(Math.min(32, whole / 32));
  return settings.find(inForce) ?? whole - young;
}

let limit: number | undefined;

/** In bytes. */
export const heapLimit = (): number => (limit ??= megabytes() * MEGABYTE);
