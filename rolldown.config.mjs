import { relative } from 'node:path';
import { defineConfig } from 'rolldown';

const isCore = (file) => /^lib[\\/](?!(sequence|io)[\\/])\w+[\\/]/.test(relative('.', file));
const inSequences = (text) => (chunk) => (chunk.name === 'sequences' ? text : '');

// Every entry stands on core.js, so that a process has one copy of the state.
export default defineConfig({
  input: {
    index: 'lib/entry.ts',
    sequences: 'lib/sequence/classes.ts',
    fastify: 'lib/fastify.ts',
    internals: 'lib/internals.ts',
  },
  external: (id, _, isResolved) => !isResolved && id === './sequences.js',
  makeAbsoluteExternalsRelative: false,
  platform: 'node',
  transform: { target: 'es2022' },
  // The loops are tuned as they are written, down to branches that look alike.
  treeshake: false,
  optimization: { inlineConst: false },
  output: {
    dir: 'dist',
    format: 'cjs',
    strict: true,
    esModule: true,
    // Short variable names parse faster. Lines and the names in stack traces stay.
    minify: {
      compress: false,
      mangle: { toplevel: true, keepNames: { function: true, class: true } },
      codegen: { removeWhitespace: false, asciiOnly: true },
    },
    // One other character would make V8 hold the whole text at two bytes each.
    charset: 'ascii',
    comments: false,
    chunkFileNames: '[name].js',
    generatedCode: { symbols: false },
    codeSplitting: { groups: [{ name: 'core', test: isCore }] },
    // lib/collection/sequences.ts calls this. The brackets have V8 parse it once.
    intro: inSequences('module.exports = (function (require, exports) {'),
    outro: inSequences('return exports; });'),
    sourcemap: true,
    // The package ships lib/.
    sourcemapExcludeSources: true,
  },
});
