// npm run fuzz [seconds]: runs libFuzzer on the scanner of JSON lines, under AddressSanitizer and UBSan.
// It needs clang++ with its sanitizer libraries. CXX names another compiler.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { report, root, run } from './lib/project.mjs';

const SEEDS = [
  '{"a":1,"b":{"c":"text","a":{"id":[1,{"c":2}]}},"id":-0.25,"é":null,"":true}\n{"a":"x"}\n{"a":"x"}\n',
  '{ "a" : "\\u00e9\\n\\"" , "b" : [ false ] , "other" : { "a" : 1e-7 } , "id" : 123456789012345678 }\r\n',
  '{"a":"é東京😀 and enough more text to fill a vector or two","b":"b","\\u0061":{},"id":[[[]]]}\n\n[1]\n',
];

const seconds = Number(process.argv[2] ?? 60);
const home = join(root, '.cache/fuzz');
const [corpus, program] = [join(home, 'corpus'), join(home, 'json-lines')];
mkdirSync(corpus, { recursive: true });
SEEDS.forEach((seed, i) => writeFileSync(join(corpus, `seed-${i}`), seed));

report('Compiling the fuzzer');
const sanitize = ['-fsanitize=fuzzer,address,undefined', '-fno-sanitize-recover=all'];
const sources = ['test/fuzz/json_lines_fuzzer.cc', 'native/kernels/json_lines.cc'];
run(process.env.CXX ?? 'clang++', [
  '-std=c++17',
  '-O1',
  '-g',
  ...sanitize,
  ...sources,
  '-o',
  program,
]);

const options = [`-max_total_time=${seconds}`, '-max_len=1024', `-artifact_prefix=${home}/`];
process.exit(spawnSync(program, [...options, corpus], { stdio: 'inherit' }).status ?? 1);
