// Prints how many bytes stay alive when one line in 500 of 50 MB is kept, in each way of keeping it.
import { AsyncSequence, Sequence } from '../../dist/index.mjs';

const line = (n) => `${n === 250 ? 'keep' : '"drop'} ${'x'.repeat(94)}"\n`;
const chunk = Buffer.from(Sequence.range(0, 500).map(line).joinToString({ separator: '' }));
const chunks = Sequence.range(0, 1000).map(() => chunk);
const isKept = (text) => text.startsWith('keep');
const ways = {
  lines: () => AsyncSequence.lines(chunks).filter(isKept).toArray(),
  parse: () => AsyncSequence.jsonLines(chunks, { parse: String }).filter(isKept).toArray(),
  async errors(errors = []) {
    await AsyncSequence.jsonLines(chunks, { onBadLine: (error) => errors.push(error) }).count();
    return errors;
  },
};

const used = () => (globalThis.gc(), process.memoryUsage().heapUsed);
const [results, outcome] = [[], {}];
for (const [name, keep] of Object.entries(ways)) {
  const before = used();
  results.push(await keep());
  outcome[name] = { count: results.at(-1).length, bytes: used() - before };
}
console.log(JSON.stringify(outcome));
