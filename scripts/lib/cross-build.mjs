import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { binaryPath, writeRecord } from './binaries.mjs';
import { nativeRecipe } from './native-recipe.mjs';
import { headerFaults, instructionFaults, symbolFaults } from './portability.mjs';
import { fail, root, run } from './project.mjs';
import { crossRecipe } from './targets.mjs';
import { cache, fetchProgram } from './tools.mjs';

/** @param {string[]} args */
function zig(...args) {
  const binary = join(fetchProgram('zig=0.15.2'), 'bin/zig');
  const folder = join(cache, 'zig');
  const env = {
    ...process.env,
    ZIG_GLOBAL_CACHE_DIR: folder,
    ZIG_LOCAL_CACHE_DIR: folder,
  };
  return run(binary, args, { env });
}

/**
 * Node-API's functions come from the process that loads the addon.
 * @param {import('./targets.mjs').CrossTarget} target
 * @param {string} folder
 */
function linkFlags({ platform, arch }, folder) {
  // Signing adds a load command, and Zig leaves no room for one unless it is asked.
  if (platform === 'darwin') return ['-Wl,-undefined,dynamic_lookup', '-Wl,-headerpad,0x1000'];
  if (platform !== 'win32') return ['-fPIC', '-Wl,--gc-sections'];
  const library = join(folder, 'node.lib');
  const definitions = join(root, 'node_modules/node-api-headers/def/node_api.def');
  zig('dlltool', '-m', arch === 'x64' ? 'i386:x86-64' : 'arm64', '-d', definitions, '-l', library);
  return [library];
}

/** @param {import('./targets.mjs').CrossTarget} target */
export function crossBuild(target) {
  const { sources, flags } = nativeRecipe();
  const folder = join(cache, 'cross', target.triple);
  const compile = ['c++', '-target', target.triple, '-mcpu=baseline', '-g0', ...flags];
  const [output, listing] = [join(folder, 'kollect.node'), join(folder, 'kernels.s')];
  mkdirSync(folder, { recursive: true });
  zig(...compile, '-shared', '-s', ...sources, ...linkFlags(target, folder), '-o', output);

  const linked = readFileSync(output);
  const faults = target.platform === 'darwin' ? headerFaults(linked) : symbolFaults(linked);
  // The binary is stripped, so its instructions are checked in the compiler's own listing.
  for (const source of sources.filter((file) => /kernels|bindings/.test(file))) {
    // These compile to nothing on other architectures.
    if (target.arch !== 'x64' && source.includes('_avx')) continue;
    writeFileSync(listing, '');
    zig(...compile, '-S', source, '-o', listing);
    faults.push(...instructionFaults(readFileSync(listing, 'utf8')));
  }
  if (faults.length > 0) fail(`${target.triple} is not portable:\n${faults.join('\n')}`);

  const binary = binaryPath(target);
  mkdirSync(dirname(binary), { recursive: true });
  renameSync(output, binary);
  // The import library binds to the executable by this name.
  const executable = target.platform === 'win32' ? 'node.exe' : undefined;
  writeRecord(binary, { recipe: crossRecipe(), executable });
}
