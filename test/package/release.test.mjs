import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { headerFaults, instructionFaults, symbolFaults } from '../../scripts/lib/portability.mjs';
import { root, spawn } from '../support/process.mjs';

test('publishing needs all eight binaries, cross-built from the present sources', async () => {
  const copy = mkdtempSync(join(tmpdir(), 'kollect-release-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of ['scripts', 'native', 'binding.gyp', 'package.json']) {
    cpSync(join(root, path), join(copy, path), { recursive: true });
  }
  const inCopy = (script) => {
    const imports = ['binaries', 'targets'].map(
      (name) => `...(await import('${pathToFileURL(join(copy, `scripts/lib/${name}.mjs`))}'))`,
    );
    const code = `const { binaryPath, writeRecord, targets, crossRecipe } = { ${imports} }; ${script}`;
    return spawn('node', ['--input-type=module', '-e', code]).stdout;
  };
  const check = () => spawn('npm', ['run', '--silent', 'prepublishOnly'], { cwd: copy });
  const binaries = JSON.parse(inCopy('console.log(JSON.stringify(targets.map(binaryPath)))'));
  expect(new Set(binaries).size).toBe(8);
  for (const binary of binaries) {
    mkdirSync(dirname(binary), { recursive: true });
    writeFileSync(binary, 'a stand-in');
  }

  inCopy(
    'targets.forEach((target, i) => writeRecord(binaryPath(target), i ? { recipe: crossRecipe() } : {}))',
  );
  expect(check()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('stale: x86_64-linux-gnu.2.17.'),
  });
  inCopy('writeRecord(binaryPath(targets[0]), { recipe: crossRecipe() })');
  expect(check().status).toBe(0);
  rmSync(binaries[7]);
  expect(check().stderr).toContain('stale: aarch64-windows-gnu.');
  writeFileSync(join(copy, 'native/new.h'), '');
  expect(check().stderr.match(/x86_64|aarch64/g)).toHaveLength(8);
});

test('symbols that an old or small Linux lacks are found', () => {
  const binary = Buffer.from('GLIBC_2.2.5\0GLIBC_2.17\0GLIBC_2.18\0GLIBCXX_3.4.21\0');
  expect(symbolFaults(binary)).toEqual(['needs GLIBC_2.18', 'needs GLIBCXX_3.4']);
});

test('AVX outside the dispatched kernels, and any fused multiply-add, is found', () => {
  const listing = [
    '_Z11RunWithAvx2v:',
    '\tvaddpd',
    '\tvfmadd231pd',
    '_Z3Sumv:',
    '\taddpd',
    '.LBB1:',
    '\tvaddpd',
    '\tfmla',
  ];
  expect(instructionFaults(listing.join('\n'))).toEqual([
    'fused multiply-add (vfmadd231pd) in _Z11RunWithAvx2v',
    'AVX instruction (vaddpd) in _Z3Sumv',
    'fused multiply-add (fmla) in _Z3Sumv',
  ]);
  expect(instructionFaults('')).toEqual(['the listing holds no function']);
});

test('AVX-512 in a kernel that was chosen for AVX2 is found', () => {
  const body = ['\tvpminuq %zmm0, %zmm1, %zmm2', '\tvpaddq %ymm0, %ymm1, %ymm2'];
  const listing = ['_ZN7kollect6avx5124SortEv:', ...body, '_ZN7kollect4avx24SortEv:', ...body];
  expect(instructionFaults(listing.join('\n'))).toEqual([
    'AVX-512 instruction (vpminuq) in _ZN7kollect4avx24SortEv',
  ]);
});

test('a Mach-O file with no room for a signature is found', () => {
  // A header, and one segment with a section of code and a section of zeros.
  const withRoom = (room) => {
    const commands = 72 + 2 * 80;
    const fields = { 0: 0xfeedfacf, 16: 1, 20: commands, 32: 0x19, 36: commands, 96: 2 };
    const binary = Buffer.alloc(8192);
    for (const [at, value] of Object.entries(fields)) binary.writeUInt32LE(value, Number(at));
    binary.writeUInt32LE(32 + commands + room, 32 + 72 + 48);
    return binary;
  };
  expect(headerFaults(withRoom(8))).toEqual(['has 8 bytes of header room, too few to be signed']);
  expect(headerFaults(withRoom(4096))).toEqual([]);
  expect(headerFaults(Buffer.alloc(64))).toEqual(['is not a 64-bit Mach-O file']);
});
