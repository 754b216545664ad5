import { createReadStream } from 'node:fs';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { AsyncSequence, Sequence } from 'kollect';
import { listOf, random, rounded } from '../lib/data.mjs';
import { writeLog } from '../lib/log-file.mjs';

export const timing = { seconds: 2 };

function* filter(source, test) {
  for (const value of source) if (test(value)) yield value;
}

function* map(source, transform) {
  for (const value of source) yield transform(value);
}

function sum(source) {
  let total = 0;
  for (const value of source) total += value;
  return total;
}

const linesOf = (path) => createInterface({ input: createReadStream(path), crlfDelay: Infinity });

export const workloads = [
  {
    name: 'chain',
    title: 'filter, map and sum through a Sequence',
    size: 1e6,
    floor: 3,
    comparable: rounded,
    data(size) {
      for (let i = 0; i < 12; i++) {
        const [test, transform] = [`n > ${i}`, `n + ${i}`].map(
          (body) => new Function('n', `return ${body}`),
        );
        const numbers = listOf(3000, (n) => n / (1 + (i % 2)));
        sum(map(filter(numbers, test), transform));
        Sequence.from(numbers).filter(test).map(transform).distinct().take(2000).sum();
      }
      return listOf(size, random);
    },
    contenders: {
      kollect: (numbers) =>
        Sequence.from(numbers)
          .filter((n) => n < 0.5)
          .map((n) => n * 2)
          .sum(),
      generators: (numbers) =>
        sum(
          map(
            filter(numbers, (n) => n < 0.5),
            (n) => n * 2,
          ),
        ),
    },
  },
  ...Object.entries({
    async 'for await'(path) {
      let total = 0;
      for await (const line of linesOf(path)) {
        const entry = JSON.parse(line);
        if (entry.status >= 500) total += entry.ms;
      }
      return total;
    },
    async events(path) {
      let total = 0;
      const lines = linesOf(path).on('line', (line) => {
        const entry = JSON.parse(line);
        if (entry.status >= 500) total += entry.ms;
      });
      await once(lines, 'close');
      return total;
    },
  }).map(([style, peer]) => ({
    name: `json-lines-${style.replace(' ', '-')}`,
    title: `jsonLines, filter and sum, against readline with ${style}`,
    size: 3e5,
    floor: 1.5,
    data: (size) => writeLog({ lines: size }),
    contenders: {
      kollect: (path) =>
        AsyncSequence.jsonLines(path)
          .filter((entry) => entry.status >= 500)
          .sumBy((entry) => entry.ms),
      readline: peer,
    },
  })),
];
