import { buildService } from '../../scripts/lib/service.mjs';
import { count, table } from '../lib/page.mjs';

/** It takes eleven minutes, and installs Fastify. */
export const optional = true;

const SECONDS = 600;
const MOST_HEAP_GROWTH = 2e6;
const MOST_RSS_RATIO = 1.1;

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
const medianOfThree = (rounds, figure) => rounds.map((one) => one[figure]).sort((a, b) => a - b)[1];

function problemsOf({ counts, faults, rounds, descriptors }) {
  const [early, late] = [rounds.slice(0, 3), rounds.slice(-3)];
  const [earlyHeap, lateHeap] = [medianOfThree(early, 'heap'), medianOfThree(late, 'heap')];
  // A peak depends on when collections fall, so the mark to stay near is the highest early one.
  const [earlyRss, lateRss] = [
    Math.max(...early.map(({ rss }) => rss)),
    medianOfThree(late, 'rss'),
  ];
  return [
    ...Object.entries(faults).map(([kind, total]) => total > 0 && `${kind}: ${total}`),
    ...Object.entries(counts).map(([name, total]) => total === 0 && `"${name}" never took place`),
    lateHeap - earlyHeap > MOST_HEAP_GROWTH &&
      `the heap grew by ${megabytes(lateHeap - earlyHeap)}`,
    lateRss / earlyRss > MOST_RSS_RATIO && `RSS grew by ${megabytes(lateRss - earlyRss)}`,
    rounds.some((round) => round.descriptors > descriptors) &&
      `more than ${descriptors} file descriptors stayed open`,
  ].filter(Boolean);
}

const cellsOf = ({ requests, heap, rss, descriptors }) => [
  count(requests),
  megabytes(heap),
  megabytes(rss),
  descriptors,
];

function describe({ counts, faults, rounds }, seconds) {
  const { wrong, unanswered, crashes, logged } = faults;
  const total = count(Object.values(counts).reduce((sum, one) => sum + one));
  const [first, last] = [rounds[0], rounds.at(-1)].map(({ heap }) => megabytes(heap));
  const page = `In a [soak test](benchmarks.md#a-soak-test) of ${seconds} seconds, ${total} reads, writes, bad requests and dropped requests led to ${wrong} wrong answers and ${crashes} crashes. The heap went from ${first} to ${last}.`;
  const appendix = [
    table(
      [`Requests in ${seconds} seconds`, 'Count'],
      Object.entries(counts).map(([name, total]) => [name, count(total)]),
    ),
    `Unanswered: ${unanswered}. Lines logged: ${logged}.`,
    table(
      ['Round', 'Requests', 'Heap', 'Peak RSS', 'File descriptors'],
      rounds.map((round, i) => [i + 1, ...cellsOf(round)]),
    ),
  ].join('\n\n');
  return { page, appendix };
}

/** `soak/60` runs for that many seconds and, like any part of a suite, is not published. */
export async function run(only = String(SECONDS)) {
  if (!/^[1-9]\d*$/.test(only))
    throw new Error(`"${only}" is not a number of seconds. Try soak/60`);
  buildService();
  // It imports the service's loader, which exists only once that is built.
  const { soak } = await import('../service/soak/run.mjs');
  console.error('soak: loading the flights and warming up');
  const results = await soak(Number(only), (round, progress) => {
    const [requests, heap, rss, open] = cellsOf(round);
    console.error(
      `${progress}soak: ${requests} requests, heap ${heap}, RSS ${rss}, ${open} descriptors`,
    );
  });
  const section = describe(results, Number(only));
  console.error(`${section.appendix}\n\n${section.page}`);
  const problems = problemsOf(results);
  if (problems.length > 0) throw new Error(`The soak failed: ${problems.join('; ')}`);
  return section;
}
