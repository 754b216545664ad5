// Reads a gzipped log of page views, joins it with a list of accounts and splits it into sessions.
// Then writes the sessions to a file and reports on them. Only one session is in memory at a time.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AsyncSequence, Sequence } from 'kollect';

/**
 * @typedef {{ country: string, agent: string }} Client
 * @typedef {{ user: number, time: number, route: string, status: number, client: Client }} View
 * @typedef {{ plan: string, pages: number, minutes: number }} Session
 */

const MINUTE = 60_000;
const MAX_PAUSE = 30 * MINUTE;

const accounts = Sequence.range(0, 300)
  .map((id) => ({ id, plan: id % 3 === 0 ? 'paid' : 'free' }))
  .toCollection();

/**
 * Yields the log's entries, ordered by user and time. A paid account makes three visits of six
 * pages each. A free account makes two visits of four pages each.
 */
function* generateViews() {
  for (const { id, plan } of accounts) {
    const [visits, pages] = plan === 'paid' ? [3, 6] : [2, 4];
    for (let visit = 0; visit < visits; visit++) {
      for (let page = 0; page < pages; page++) {
        const time = Date.UTC(2025, 0, 1, 5 * visit, 2 * page);
        const client = { country: id % 2 === 0 ? 'NO' : 'BR', agent: 'Mozilla/5.0' };
        yield { user: id, time, route: `/docs/${page}`, status: 200, client };
        if (page === 0) yield { user: id, time, route: '/favicon.ico', status: 404, client };
      }
    }
  }
}

const folder = await mkdtemp(join(tmpdir(), 'kollect-etl-'));
try {
  const [log, output] = [join(folder, 'views.jsonl.gz'), join(folder, 'sessions.jsonl.gz')];
  const read = await AsyncSequence.from(generateViews()).writeJsonLines(log);

  /** @type {AsyncSequence<View>} */
  const requests = AsyncSequence.jsonLines(log);
  const written = await requests
    .where('status', '<', 400)
    .select('user', 'time', 'client.country')
    .innerJoin(accounts, 'user', 'id', (view, { plan }) => ({ ...view, plan }))
    .chunkedWhile(
      (previous, next) => next.user === previous.user && next.time - previous.time <= MAX_PAUSE,
    )
    .map((views) => {
      const pages = views.toArray();
      const { user, plan, time, client } = pages[0];
      const minutes = (pages[pages.length - 1].time - time) / MINUTE;
      return {
        user,
        plan,
        country: client.country,
        start: new Date(time),
        pages: pages.length,
        minutes,
      };
    })
    .writeJsonLines(output);

  /** @type {AsyncSequence<Session>} */
  const sessions = AsyncSequence.jsonLines(output);
  const report = await sessions.groupingBy('plan').aggregate((of) => ({
    count: of.count(),
    pages: of.sum('pages'),
    minutes: of.average('minutes'),
  }));

  console.log(`${read} requests make ${written} sessions.`);
  report.forEach(({ count, pages, minutes }, plan) =>
    console.log(`${plan}: ${count} sessions, ${pages} pages, ${minutes} minutes on average`),
  );
} finally {
  await rm(folder, { recursive: true });
}
