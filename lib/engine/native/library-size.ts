// The system loader maps a library's segments, and touching a missing segment kills the process. So
// a truncated file must be detected first. A checksum would reject stripped or signed files.

const ELF_64_LITTLE_ENDIAN = '7f454c460201';
const MACH_O_64 = 'cffaedfe';
const WINDOWS = '4d5a';
const MACH_O_SEGMENT = 0x19;

/** Whether the file contains every segment that its header lists. */
export function isWhole(library: Buffer): boolean {
  const signature = library.toString('hex', 0, 6);
  try {
    if (signature === ELF_64_LITTLE_ENDIAN) return elfEnd(library) <= library.length;
    if (signature.startsWith(WINDOWS)) return windowsEnd(library) <= library.length;
    return !signature.startsWith(MACH_O_64) || machOEnd(library) <= library.length;
  } catch {
    // The header itself is truncated.
    return false;
  }
}

const longAt = (library: Buffer, at: number): number => Number(library.readBigUInt64LE(at));

function elfEnd(library: Buffer): number {
  const [table, entrySize] = [longAt(library, 32), library.readUInt16LE(54)];
  let end = 0;
  for (let left = library.readUInt16LE(56), at = table; left > 0; left--, at += entrySize)
    end = Math.max(end, longAt(library, at + 8) + longAt(library, at + 32));
  return end;
}

function machOEnd(library: Buffer): number {
  let end = 0;
  for (let left = library.readUInt32LE(16), at = 32; left > 0; left--) {
    if (library.readUInt32LE(at) === MACH_O_SEGMENT)
      end = Math.max(end, longAt(library, at + 40) + longAt(library, at + 48));
    at += Math.max(library.readUInt32LE(at + 4), 8);
  }
  return end;
}

function windowsEnd(library: Buffer): number {
  const header = library.readUInt32LE(60);
  const table = header + 24 + library.readUInt16LE(header + 20);
  let end = 0;
  for (let left = library.readUInt16LE(header + 6), at = table; left > 0; left--, at += 40)
    end = Math.max(end, library.readUInt32LE(at + 20) + library.readUInt32LE(at + 16));
  return end;
}
