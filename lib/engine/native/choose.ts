import { badArgument, failure } from '../../support/errors.js';
import type { Addon } from './addon.js';

const REMEDY =
  'Reinstall kollect, mark it as external if you bundle, or build it from source on a platform ' +
  'that has no prebuilt binary. KOLLECT_ENGINE=js selects the JavaScript engine with no warning.';

/** The addon, or the reason for running without it, as `KOLLECT_ENGINE` and this machine decide. */
function chooseEngine(): { addon: Addon; reason?: never } | { addon?: never; reason: string } {
  const requested = process.env.KOLLECT_ENGINE ?? '';
  if (requested === 'js') return { reason: 'KOLLECT_ENGINE is js' };
  if (requested !== 'native' && requested !== '') {
    const expected = "'native', 'js' or unset";
    throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', 'kollect', 'KOLLECT_ENGINE', expected, requested);
  }
  try {
    // Loaded here, so that a bundle in which the loader's own imports fail falls back too.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { loadAddon } = require('./load-addon.js') as typeof import('./load-addon.js');
    return { addon: loadAddon() };
  } catch (cause) {
    const detail = String((cause as Error).message).replace(/\s+/g, ' ');
    const reason = `the native addon did not load on ${process.platform}-${process.arch} (${detail.trim()})`;
    if (requested === 'native') {
      throw failure('ERR_KOLLECT_ADDON', 'kollect', `${reason}. ${REMEDY}`, { cause });
    }
    process.emitWarning(
      `kollect: ${reason}. Results are the same in JavaScript, but slower. ${REMEDY}`,
      { code: 'KOLLECT_FALLBACK' },
    );
    return { reason };
  }
}

export const { addon, reason } = chooseEngine();
