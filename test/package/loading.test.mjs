// The installed addon, as packagers, bad copies and Node's permission model leave it.
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { findAddon, isWhole } from '../../dist/internals.js';
import { run, spawn } from '../support/process.mjs';
import { installedTarball, sortingJob as job } from '../support/tarball.mjs';

const { app, folder, installed } = installedTarball();
const original = readFileSync(findAddon(installed));

/** A copy of the application, with its addon changed. */
function altered(name, alter) {
  const cwd = join(folder, name);
  cpSync(app, cwd, {
    recursive: true,
    filter: (path) => !/kollect[\\/](lib|docs|native)$|\.d\.ts$/.test(path),
  });
  const home = join(cwd, 'node_modules/kollect');
  alter(findAddon(home), home);
  return cwd;
}

/** Where the header names the machine: in Mach-O, in PE and in ELF. */
const machineField = () =>
  ({ darwin: 4, win32: original.readUInt32LE(60) + 4 })[process.platform] ?? 18;

describe.each([
  ['missing', /No native build/, (addon) => rmSync(addon)],
  ['truncated', /the file is truncated/, (addon) => truncateSync(addon, 20_000)],
  ['not a library', /kollect.*\.node/, (addon) => writeFileSync(addon, 'text')],
  [
    'for another architecture',
    /kollect.*\.node/,
    (addon) =>
      writeFileSync(addon, Buffer.from(original).fill(2, machineField(), machineField() + 2)),
  ],
  [
    'bound to another executable',
    /runs only inside other\.exe/,
    (addon) => writeFileSync(`${addon}.json`, '{ "executable": "other.exe" }'),
  ],
  [
    'from another version',
    /is from version .*, not 99\.0\.0/,
    (_, home) => {
      const file = join(home, 'package.json');
      writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file)), version: '99.0.0' }));
    },
  ],
])('an addon that is %s', (name, cause, damage) => {
  let cwd;
  beforeAll(() => void (cwd = altered(name, damage)));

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

const appendSignature = (addon) => appendFileSync(addon, Buffer.alloc(2048, 'signature'));
const strip = (addon) => run('strip', ['--strip-all', '--remove-section=.comment', addon]);
const codesign = (addon) => run('codesign', ['--force', '--sign', '-', '-i', 'other', addon]);
const packaging = { darwin: { signed: codesign }, win32: { signed: appendSignature } }[
  process.platform
] ?? { signed: appendSignature, stripped: strip };

test.each(Object.entries(packaging))('an addon that is %s loads', (name, alter) => {
  const cwd = altered(name, alter);
  expect(readFileSync(findAddon(join(cwd, 'node_modules/kollect'))).equals(original)).toBe(false);
  expect(spawn('node', ['-e', job], { cwd })).toMatchObject({
    stdout: 'native 5000 true\n',
    stderr: '',
  });
});

describe('a truncated addon', () => {
  // An ELF file ends in tables that the system's loader does not read.
  let needed = original.length;
  while (needed > 0 && isWhole(original.subarray(0, needed - 1))) needed--;

  /** What the job prints over the addon cut to each length, all in one process. */
  function outputsAt(lengths) {
    const homes = lengths.map((length) => {
      const file = join(folder, `cut-${length}`, relative(installed, findAddon(installed)));
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, original.subarray(0, length));
      return `../cut-${length}`;
    });
    const script = `for (const home of ${JSON.stringify(homes)}) {
      process.env.KOLLECT_PREBUILD = require('node:path').resolve(home);
      for (const file of Object.keys(require.cache)) delete require.cache[file];
      ${job}
    }`;
    return run('node', ['-e', script], { cwd: app }).trimEnd().split('\n');
  }

  test('is found at every length that has its signature and lacks part of a segment', () => {
    const lengths = Array.from({ length: needed - 6 }, (_, i) => i + 6);
    expect(lengths.length).toBeGreaterThan(original.length / 2);
    expect(lengths.filter((length) => isWhole(original.subarray(0, length)))).toEqual([]);
  });

  test('falls back without a crash, and runs once it has every segment', () => {
    const spread = Array.from({ length: 15 }, (_, i) => Math.floor(((i + 1) * needed) / 16));
    const lengths = [0, 1, 4, 5, 6, 63, 64, 500, 4096, ...spread, needed - 1];
    expect(outputsAt([...lengths, needed])).toEqual([
      ...lengths.map(() => 'js 5000 true'),
      'native 5000 true',
    ]);
  });
});

describe("under Node's permission model", () => {
  const model = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const script = join(app, 'job.cjs');
  writeFileSync(script, job.replace("'kollect'", "'./node_modules/kollect/dist/index.js'"));
  const under = (readable, ...flags) => {
    const reads = readable.map((path) => `--allow-fs-read=${path}`);
    return spawn('node', [model, ...reads, ...flags, script], { cwd: app });
  };

  test("the addon loads with --allow-addons and the application's folder", () => {
    const { stdout, stderr } = under([app], '--allow-addons');
    expect(stdout, stderr).toBe('native 5000 true\n');
    expect(stderr).not.toContain('kollect');
  });

  test('the warning names --allow-addons where that is missing', () => {
    const { stdout, stderr } = under([app]);
    expect(stdout, stderr).toBe('js 5000 true\n');
    expect(stderr).toMatch(/Warning: kollect.*--allow-addons/);
    expect(stderr).not.toContain('Reinstall');
  });

  test('the warning names --allow-fs-read where only the JavaScript can be read', () => {
    const readable = [join(installed, 'dist'), join(installed, 'package.json')];
    const { stdout, stderr } = under([script, ...readable], '--allow-addons');
    expect(stdout, stderr).toBe('js 5000 true\n');
    expect(stderr).toMatch(/Warning: kollect.*Pass --allow-fs-read/);
  });
});
