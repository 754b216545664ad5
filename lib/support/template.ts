// V8 keeps one record of call targets and object shapes per function. A loop that has seen a dozen
// callbacks inlines none of them, so hot code is compiled afresh for each use. Only the library's
// own text is ever compiled.
import { BoundedCache } from './bounded-cache.js';

export type AnyFunction = (...args: never[]) => unknown;
/** Below this many elements, finding a copy costs more than the copy saves. */
export const MIN_TUNED_SIZE = 32;
/** A use earns its own copy once it has handled this many elements in all. */
const WORK_BEFORE_COPY = 1024;
const MAX_LABELS = 1024;
const MAX_PURPOSES = 8;

interface Use<F> {
  readonly purpose: string;
  work: number;
  readonly copies: F[];
  /** The same label, for another purpose. */
  next: Use<F> | undefined;
}

const newUse = <F>(purpose: string): Use<F> => ({ purpose, work: 0, copies: [], next: undefined });

/** Starts at random, so that V8's compilation cache also keeps two copies of the package apart. */
let copiesMade = Math.floor(Math.random() * 2 ** 40);

/** Fits any pattern of parameters, counts as 0, and cannot be called. */
const anything: object = new Proxy(
  {},
  {
    get(_, name): unknown {
      if (name === Symbol.toPrimitive) return () => 0;
      return name === Symbol.iterator ? () => new Array(8).fill(anything).values() : anything;
    },
    set: () => true,
  },
);

/**
 * A function that can be compiled again from its text. It must use nothing but its parameters and
 * globals, and must return or throw at once when every argument is `anything`.
 */
export class Template<F extends AnyFunction> {
  private readonly uses = new BoundedCache<Use<F>>(MAX_LABELS);
  private readonly byKind: F[] = [];
  private copyable: boolean | undefined = undefined;

  constructor(readonly plain: F) {}

  /** A new copy, or the plain function where copies cannot be made. */
  copy(): F {
    this.copyable ??= isSyntaxKept() && this.probe();
    return this.copyable ? compile(this.plain) : this.plain;
  }

  /**
   * The copy for one callback (`label`) over one kind of array (`kind`). The same text, such as
   * `(row) => row.id`, often stands in several places, which the `purpose` helps to tell apart.
   */
  copyFor(label: string, kind: number, work: number, purpose = ''): F {
    let use = this.uses.get(label) ?? this.uses.set(label, newUse(purpose));
    for (let tried = 1; use.purpose !== purpose && tried < MAX_PURPOSES; tried++)
      use = use.next ??= newUse(purpose);
    if (use.work < WORK_BEFORE_COPY && (use.work += work) < WORK_BEFORE_COPY) return this.plain;
    return (use.copies[kind] ??= this.copy());
  }

  /** The copy for one kind of array, of a loop that takes no callback. */
  copyForKind(kind: number): F {
    return (this.byKind[kind] ??= this.copy());
  }

  // Code generation may be off, and a coverage tool may have put its own counters in the text.
  // This copy is thrown away, so what V8 learns from the call does not matter.
  private probe(): boolean {
    let copy: F | undefined;
    try {
      copy = compile(this.plain);
      copy(...(Array.from({ length: copy.length }, () => anything) as never[]));
      return true;
    } catch (error) {
      return copy !== undefined && (error as Error).name !== 'ReferenceError';
    }
  }
}

function compile<F extends AnyFunction>(code: F): F {
  // The number keeps V8's compilation cache from handing back an earlier copy.
  const text = `'use strict'; return (${textOf(code)}); // ${copiesMade++}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  return (new Function(text) as () => F)();
}

let syntaxKept: boolean | undefined;

// A bundler with an old target turns a spread into a call of its own helper, which a copy cannot see.
// A probe would miss that, since it never enters the loop.
function isSyntaxKept(): boolean {
  try {
    return (syntaxKept ??= compile((from: { kept: boolean }) => ({ ...from }))({
      kept: true,
    }).kept);
  } catch {
    return (syntaxKept = false);
  }
}

function textOf(code: AnyFunction): string {
  return Function.prototype.toString.call(code);
}

const LABEL = Symbol('label');

type Labelled = AnyFunction & { [LABEL]?: string };

/** Tells apart functions of the library that share their text, such as the readers of two paths. */
export function labelled<F extends AnyFunction>(label: string, callback: F): F {
  (callback as Labelled)[LABEL] = label;
  return callback;
}

/** Goes by text, not identity, because a request handler makes a new closure on every call. */
export function labelOf(callback: AnyFunction): string {
  return (callback as Labelled)[LABEL] ?? textOf(callback);
}
