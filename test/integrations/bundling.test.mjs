// Loop templates are compiled from their own text, which an application's tools may rewrite.
import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { createInstrumenter } from 'istanbul-lib-instrument';
import { expect, test } from 'vitest';
import { run } from '../support/process.mjs';
import { installedTarball } from '../support/tarball.mjs';

const { app, folder } = installedTarball();
copyFileSync(new URL('bundled-app.cjs', import.meta.url), join(app, 'app.cjs'));

const outcomeOf = (file, KOLLECT_ENGINE, ...flags) =>
  JSON.parse(run(process.execPath, [...flags, file], { env: { KOLLECT_ENGINE } }));

const plainLoops = outcomeOf(join(app, 'app.cjs'), 'js', '--disallow-code-generation-from-strings');
const asInstalled = outcomeOf(join(app, 'app.cjs'), 'js');

/** Each loop is compiled once as a trial, so this counts the copies that were put to use. */
const copiesIn = ({ compiled }) =>
  compiled.length - new Set(compiled.map((text) => text.replace(/\d+$/, ''))).size;

function bundled(name, options) {
  const outfile = join(
    folder,
    `${name.replace(/\W+/g, '-')}.${options.format === 'esm' ? 'm' : 'c'}js`,
  );
  const entryPoints = [join(app, 'app.cjs')];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', ...options });
  return outcomeOf(outfile, 'js');
}

test('as installed, compiled loops give the results of the plain ones', () => {
  expect(asInstalled.results).toEqual(plainLoops.results);
  expect(copiesIn(plainLoops)).toBe(0);
  expect(copiesIn(asInstalled)).toBeGreaterThan(50);
});

test.each([
  ['bundled', {}],
  ['minified', { minify: true }],
  ['minified with names kept', { minify: true, keepNames: true }],
  ['minified as an ES module', { minify: true, format: 'esm' }],
  ['lowered to ES2018', { target: 'es2018' }],
])('%s, every loop is still compiled and gives the same results', (name, options) => {
  const outcome = bundled(name, options);
  expect(outcome.results).toEqual(plainLoops.results);
  expect(outcome.compiled).toHaveLength(asInstalled.compiled.length);
});

test('lowered to ES2017, where a spread calls a helper, the plain loops run', () => {
  const outcome = bundled('lowered', { minify: true, target: 'es2017' });
  expect(outcome.results).toEqual(plainLoops.results);
  expect(copiesIn(outcome)).toBe(0);
});

test('instrumented by istanbul, the plain loops run on both engines', () => {
  const copy = join(folder, 'instrumented');
  cpSync(app, copy, { recursive: true });
  const dist = join(copy, 'node_modules/kollect/dist');
  for (const name of readdirSync(dist).filter((name) => name.endsWith('.js'))) {
    const file = join(dist, name);
    writeFileSync(file, createInstrumenter().instrumentSync(readFileSync(file, 'utf8'), file));
  }
  for (const engine of ['native', 'js']) {
    const outcome = outcomeOf(join(copy, 'app.cjs'), engine);
    expect(outcome).toMatchObject({ results: plainLoops.results, isInstrumented: true });
    expect(copiesIn(outcome)).toBe(0);
  }
});
