// The sequences are a quarter of the code, so they are a file of their own, loaded on first use.
import type * as Classes from '../sequence/classes.js';

/** The function that rolldown.config.mjs wraps the sequences bundle in. */
type Module = (require: () => unknown, exports: object) => typeof Classes;

let loaded: typeof Classes | undefined;

function load(): typeof Classes {
  // It is handed this copy of the core. After Jest's resetModules, `require` would give it another.
  // V8 reads the values of a prototype as constants, where it would call each getter of `exports`.
  const core = Object.create({ ...(exports as object) }) as object;
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('./sequences.js') as Module)(() => core, {});
}

export const sequences: typeof Classes = {
  get AsyncSequence() {
    return (loaded ??= load()).AsyncSequence;
  },
  get Sequence() {
    return (loaded ??= load()).Sequence;
  },
};
