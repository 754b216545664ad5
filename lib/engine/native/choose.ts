import { badArgument, failure } from '../../support/errors.js';
import type { Addon } from './addon.js';
import { loadAddon } from './load-addon.js';

const REINSTALL =
  'Reinstall kollect, mark it as external if you bundle, or build it from source on a platform ' +
  'that has no prebuilt binary.';

/** Keyed by error code. */
const REMEDIES: Partial<Record<string, string>> = {
  ERR_DLOPEN_DISABLED: 'Start Node.js with --allow-addons, and without --no-addons.',
  ERR_ACCESS_DENIED: "Pass --allow-fs-read for the whole of kollect's folder.",
};

/** Loads the addon if `KOLLECT_ENGINE` and this machine allow, or returns the reason why not. */
function chooseEngine(): { addon: Addon; reason?: never } | { addon?: never; reason: string } {
  const requested = process.env.KOLLECT_ENGINE ?? '';
  if (requested === 'js') return { reason: 'KOLLECT_ENGINE is js' };
  if (requested !== 'native' && requested !== '') {
    const expected = "'native', 'js' or unset";
    throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', 'kollect', 'KOLLECT_ENGINE', expected, requested);
  }
  try {
    return { addon: loadAddon() };
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const remedy = `${REMEDIES[code] ?? REINSTALL} Set KOLLECT_ENGINE=js to use the JavaScript engine without a warning.`;
    const detail = String(message).replace(/\s+/g, ' ');
    const reason = `the native addon did not load on ${process.platform}-${process.arch} (${detail.trim()})`;
    if (requested === 'native') {
      throw failure('ERR_KOLLECT_ADDON', 'kollect', `${reason}. ${remedy}`, { cause });
    }
    const warning = `kollect: ${reason}. Results are the same in JavaScript, but slower. ${remedy}`;
    process.emitWarning(warning, { code: 'KOLLECT_FALLBACK' });
    return { reason };
  }
}

export const { addon, reason } = chooseEngine();
