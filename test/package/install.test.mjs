import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, run, spawn } from '../support/process.mjs';
import { installedTarball, sortingJob as job } from '../support/tarball.mjs';

const { app, folder, packed } = installedTarball();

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
  expect(manifest.dependencies).toBeUndefined();
});

test('the tarball is under 3 MB, and has no binding.gyp for a package manager to build', () => {
  expect(packed.size).toBeLessThan(3e6);
  expect(packed.files.map(({ path }) => path)).not.toContain('binding.gyp');
});

test.each([
  ['publint', 'publint', '--strict'],
  ['attw', '@arethetypeswrong/cli', '--quiet'],
])('%s finds no fault in the tarball', (linter, name, flag) => {
  const home = join(root, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(home, 'package.json')));
  const { status, stdout, stderr } = spawn('node', [
    join(home, bin[linter] ?? bin),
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

test('KOLLECT_ENGINE=js is silent, and an unknown engine lists the valid ones', () => {
  const under = (engine) =>
    spawn('node', ['-e', job], { cwd: app, env: { KOLLECT_ENGINE: engine } });
  expect(under('js')).toMatchObject({ stdout: 'js 5000 true\n', stderr: '' });
  expect(under('wasm').stderr).toContain("must be 'native', 'js' or unset, received 'wasm'");
});
