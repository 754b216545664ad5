const NEWEST_GLIBC_MINOR = 17;
/** A signature's load command takes 16 bytes, and the rest is for a packager's search paths. */
const MIN_HEADER_ROOM = 1024;
/** The mangled names of functions that run only after a check of the CPU. */
const DISPATCHED = /RunWithAvx2|^_+ZN7kollect(4avx2|6avx512)/;
const DISPATCHED_AVX512 = /^_+ZN7kollect6avx512/;
const AVX512_REGISTER = /^\s+[vk].*%(zmm|k[0-7]|[xy]mm(1[6-9]|[23]\d))/;
const MACH_O = { magic: 0xfeedfacf, header: 32, segmentCommand: 0x19, segment: 72, section: 80 };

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
    } else if (/^[vk]/.test(instruction) && !DISPATCHED.test(routine ?? '')) {
      faults.push(`AVX instruction (${instruction}) in ${routine}`);
    } else if (AVX512_REGISTER.test(line) && !DISPATCHED_AVX512.test(routine ?? '')) {
      faults.push(`AVX-512 instruction (${instruction}) in ${routine}`);
    }
  }
  if (routine === undefined) faults.push('the listing holds no function');
  return [...new Set(faults)];
}

/**
 * Whether `codesign` would write over a Mach-O file's first section when it adds its load command.
 * @param {Buffer} binary
 * @returns {string[]}
 */
export function headerFaults(binary) {
  if (binary.readUInt32LE(0) !== MACH_O.magic) return ['is not a 64-bit Mach-O file'];
  const commandsEnd = MACH_O.header + binary.readUInt32LE(20);
  let firstSection = binary.length;
  for (let at = MACH_O.header; at < commandsEnd; at += binary.readUInt32LE(at + 4)) {
    if (binary.readUInt32LE(at) !== MACH_O.segmentCommand) continue;
    for (let i = 0; i < binary.readUInt32LE(at + 64); i++) {
      // A section of zeros is not in the file, and its offset is 0.
      const offset = binary.readUInt32LE(at + MACH_O.segment + i * MACH_O.section + 48);
      if (offset > 0) firstSection = Math.min(firstSection, offset);
    }
  }
  const room = firstSection - commandsEnd;
  return room < MIN_HEADER_ROOM ? [`has ${room} bytes of header room, too few to be signed`] : [];
}
