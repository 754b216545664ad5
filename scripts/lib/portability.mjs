const NEWEST_GLIBC_MINOR = 28;

/**
 * Versioned symbols that an older or smaller Linux would lack.
 * @param {Buffer} binary
 * @returns {string[]}
 */
export function symbolFaults(binary) {
  const versions = new Set(binary.toString('latin1').match(/(GLIBCXX|CXXABI|GLIBC)_\d+\.\d+/g));
  return [...versions]
    .filter(
      (name) => !name.startsWith('GLIBC_2.') || Number(name.split('.')[1]) > NEWEST_GLIBC_MINOR,
    )
    .map((name) => `needs ${name}`);
}

/**
 * Instructions in an assembly listing that some CPU lacks, or that would change a result's bits.
 * @param {string} listing
 * @returns {string[]}
 */
export function instructionFaults(listing) {
  const faults = [];
  let routine;
  for (const line of listing.split('\n')) {
    // Local labels start with a dot, an L or an l; a C++ function's starts with an underscore.
    routine = /^(_\w+)[^\s:]*:/.exec(line)?.[1] ?? routine;
    const instruction = /^\s+([a-z]\w*)/.exec(line)?.[1] ?? '';
    if (/^v?fn?m(add|sub|la|ls)/.test(instruction)) {
      faults.push(`fused multiply-add (${instruction}) in ${routine}`);
    } else if (instruction.startsWith('v') && !routine?.includes('RunWithAvx2')) {
      faults.push(`AVX instruction (${instruction}) in ${routine}`);
    }
  }
  if (routine === undefined) faults.push('the listing holds no function');
  return [...new Set(faults)];
}
