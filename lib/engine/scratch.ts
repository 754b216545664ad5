// Working memory for one call. Blocks form a stack, so a callback that re-enters the library takes
// new ones above its caller's. A block is often longer than was asked, and is never cleared.
import { nextTurn } from '../support/builtins.js';
import { withHugePages } from './huge-pages.js';

/** The most bytes that are kept between turns of the event loop. The garbage collector may take the rest. */
const MAX_IDLE_BYTES = 64_000_000;
const GRANULE = 1024;

class Block {
  readonly bytes: number;
  readonly float64: Float64Array;
  readonly uint32: Uint32Array;
  readonly int32: Int32Array;
  readonly uint16: Uint16Array;

  constructor(bytes: number) {
    // Some slack, so that a slowly growing input does not allocate on every call.
    this.bytes = Math.ceil((bytes * 1.0625 + 1) / GRANULE) * GRANULE;
    const buffer = new ArrayBuffer(this.bytes);
    this.float64 = withHugePages(new Float64Array(buffer));
    this.uint32 = new Uint32Array(buffer);
    this.int32 = new Int32Array(buffer);
    this.uint16 = new Uint16Array(buffer);
  }
}

const blocks: (Block | undefined)[] = [];
const surplus: (WeakRef<Block> | undefined)[] = [];
let depth = 0;
let heldBytes = 0;
let isTrimDue = false;

function take(bytes: number): Block {
  const block = blocks[depth];
  const taken = block !== undefined && block.bytes >= bytes ? block : grow(bytes);
  depth++;
  return taken;
}

function grow(bytes: number): Block {
  const spare = surplus[depth]?.deref();
  const block = spare !== undefined && spare.bytes >= bytes ? spare : new Block(bytes);
  heldBytes += block.bytes - (blocks[depth]?.bytes ?? 0);
  blocks[depth] = block;
  return block;
}

/** A WeakRef keeps its target to the end of the turn, so one made sooner would keep outgrown blocks. */
function trimNextTurn(): void {
  isTrimDue = true;
  void nextTurn().then(trim);
}

function trim(): void {
  isTrimDue = false;
  heldBytes = 0;
  blocks.forEach((block, level) => {
    if (block === undefined) return;
    if (heldBytes + block.bytes <= MAX_IDLE_BYTES) {
      heldBytes += block.bytes;
    } else {
      surplus[level] = new WeakRef(block);
      blocks[level] = undefined;
    }
  });
}

/** Where an algorithm takes its typed arrays from. */
export interface Memory {
  float64(count: number): Float64Array;
  uint32(count: number): Uint32Array;
  mark(): number;
  release(mark: number): void;
}

/** Scratch memory is a stack, and cannot be held across a pause. Work that pauses makes its own. */
export const ownMemory: Memory = {
  float64: (count) => new Float64Array(count),
  uint32: (count) => new Uint32Array(count),
  mark: () => 0,
  release: () => undefined,
};

export const scratch = {
  float64: (count: number): Float64Array => take(count * 8).float64,
  uint32: (count: number): Uint32Array => take(count * 4).uint32,
  int32: (count: number): Int32Array => take(count * 4).int32,
  uint16: (count: number): Uint16Array => take(count * 2).uint16,

  /** 0, 1, 2 and so on, up to `count`. */
  positions(count: number): Uint32Array {
    const positions = take(count * 4).uint32;
    for (let i = 0; i < count; i++) positions[i] = i;
    return positions;
  },

  mark: (): number => depth,

  /** Runs `body`, and releases what it took. */
  within<R>(body: () => R): R {
    const mark = depth;
    try {
      return body();
    } finally {
      scratch.release(mark);
    }
  },

  /** Releases everything taken since `mark`. */
  release(mark: number): void {
    depth = mark;
    if (heldBytes > MAX_IDLE_BYTES && !isTrimDue) trimNextTurn();
  },
};
