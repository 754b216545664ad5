import { cpSync, mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findAddon } from '../../dist/internals.js';
import { root, run, spawn } from '../support/process.mjs';

const folder = mkdtempSync(join(tmpdir(), 'kollect-install-'));
const app = join(folder, 'app');
const job = `
  const { Collection, engine } = require('kollect');
  const rows = Array.from({ length: 5000 }, (_, i) => ({ key: (i * 7919) % 5000 }));
  const keys = Collection.init(rows).sortedBy('key').map('key').toArray();
  console.log(engine().name, keys.length, keys.every((key, i) => key === i));`;

let packed;

beforeAll(() => {
  [packed] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', folder]));
  const { filename } = packed;
  writeFileSync(join(folder, 'package.json'), '{}');
  const install = ['install', '--ignore-scripts', '--prefer-offline', join(folder, filename)];
  run('npm', [...install, '--prefix', app], { cwd: folder });
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the tarball runs natively, with no install script', () => {
  expect(spawn('node', ['-e', job], { cwd: app })).toMatchObject({
    stdout: 'native 5000 true\n',
    stderr: '',
  });
  const manifest = JSON.parse(readFileSync(join(app, 'node_modules/kollect/package.json')));
  expect(Object.keys(manifest.scripts).filter((name) => /install$|^prepare$/.test(name))).toEqual(
    [],
  );
  expect(manifest.gypfile).toBe(false);
});

test('the tarball is under 3 MB, and has no binding.gyp for a package manager to build', () => {
  expect(packed.size).toBeLessThan(3e6);
  expect(packed.files.map(({ path }) => path)).not.toContain('binding.gyp');
});

test.each([
  ['publint', '--strict'],
  ['attw', '--quiet'],
])('%s finds no fault in the tarball', (linter, flag) => {
  const { status, stdout, stderr } = spawn(join(root, 'node_modules/.bin', linter), [
    join(folder, packed.filename),
    flag,
  ]);
  expect(status, stdout + stderr).toBe(0);
});

test('import and require give the same exports', () => {
  const script = `
    const required = require('kollect');
    import('kollect').then((imported) => console.log(
      Object.keys(imported).join() === Object.keys(required).sort().join(),
      Object.keys(imported).every((name) => imported[name] === required[name])));`;
  expect(run('node', ['-e', script], { cwd: app })).toBe('true true\n');
});

test('both module systems have types, with no need for @types/node', () => {
  const source = `
    import { Collection } from 'kollect';
    export const cities: string[] = Collection.of({ a: { city: '' } }).map('a.city').toArray();
    // @ts-expect-error
    Collection.of({ a: 1 }).map('b');`;
  for (const file of ['a.mts', 'b.cts']) writeFileSync(join(app, file), source);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2022'];
  expect(run('node', [tsc, ...flags, 'a.mts', 'b.cts'], { cwd: app })).toBe('');
});

test.each(['mts', 'cts'])('a dependent package emits its declarations from a .%s file', (kind) => {
  cpSync(join(root, 'test/package/dependent.ts'), join(app, `dependent.${kind}`));
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--module', 'nodenext', '--lib', 'es2022'];
  const emit = ['--declaration', '--emitDeclarationOnly', '--outDir', 'out', `dependent.${kind}`];
  run('node', [tsc, ...flags, ...emit], { cwd: app });
  const emitted = `out/dependent.d.${kind}`;
  const declarations = readFileSync(join(app, emitted), 'utf8');
  expect(declarations).toContain('flags: () => boolean[];');
  expect(declarations).not.toMatch(/kollect\/dist|\bany\b/);
  expect(run('node', [tsc, ...flags, '--noEmit', emitted], { cwd: app })).toBe('');
});

describe.each([
  ['missing', /No native build/, (addon) => rmSync(addon)],
  ['truncated', /damaged/, (addon) => truncateSync(addon, 20_000)],
  [
    'not a library',
    /kollect.*\.node/,
    (addon) => {
      writeFileSync(addon, 'text');
      rmSync(`${addon}.json`);
    },
  ],
  [
    'for another architecture',
    /kollect.*\.node/,
    (addon) => {
      // The fields that name the machine in ELF and in Mach-O.
      writeFileSync(addon, readFileSync(addon).fill(2, 18, 20).fill(2, 4, 5));
      rmSync(`${addon}.json`);
    },
  ],
  [
    'bound to another executable',
    /runs only inside other\.exe/,
    (addon) => writeFileSync(`${addon}.json`, '{ "executable": "other.exe" }'),
  ],
  [
    'from another version',
    /is from version .*, not 99\.0\.0/,
    (_, installed) => {
      const file = join(installed, 'package.json');
      writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file)), version: '99.0.0' }));
    },
  ],
])('an addon that is %s', (name, cause, damage) => {
  const cwd = join(folder, name);
  beforeAll(() => {
    cpSync(app, cwd, { recursive: true });
    const installed = join(cwd, 'node_modules/kollect');
    damage(findAddon(installed), installed);
  });

  test('gives one warning and right results', () => {
    const { stdout, stderr } = spawn('node', ['-e', job], { cwd });
    expect(stdout).toBe('js 5000 true\n');
    expect(stderr.match(/Warning: kollect/g)).toHaveLength(1);
    expect(stderr).toMatch(cause);
    expect(stderr).toContain(`${process.platform}-${process.arch}`);
    expect(stderr).toContain('Reinstall kollect');
  });

  test('is an error under KOLLECT_ENGINE=native', () => {
    const { status, stderr } = spawn('node', ['-e', job], {
      cwd,
      env: { KOLLECT_ENGINE: 'native' },
    });
    expect(status).toBe(1);
    expect(stderr).toMatch(cause);
    expect(stderr).toContain('ERR_KOLLECT_ADDON');
  });
});

test('KOLLECT_ENGINE=js is silent, and an unknown engine lists the valid ones', () => {
  const under = (engine) =>
    spawn('node', ['-e', job], { cwd: app, env: { KOLLECT_ENGINE: engine } });
  expect(under('js')).toMatchObject({ stdout: 'js 5000 true\n', stderr: '' });
  expect(under('wasm').stderr).toContain("must be 'native', 'js' or unset, received 'wasm'");
});
