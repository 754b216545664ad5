// Puts the service under load, on loopback, and prints the figures.
import { deepStrictEqual, strictEqual } from 'node:assert';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import autocannon from 'autocannon';

const SECONDS = 5;
const REPORT = '/reports/delays';
const routes = [
  '/flights/top?by=delay&minDistance=500&limit=20',
  '/flights?origin=SFO&page=3',
  '/airports/busiest',
  '/airports/SFO/routes',
  REPORT,
];

async function withServer(variant, use) {
  const child = fork(new URL('server.mjs', import.meta.url), [variant]);
  const [address] = await once(child, 'message');
  const get = async (path) => (await fetch(address + path)).json();
  const load = async (options) => {
    const result = await autocannon({ url: address, duration: SECONDS, timeout: 60, ...options });
    strictEqual(result.errors + result.non2xx, 0);
    return result;
  };
  try {
    return await use({ get, load });
  } finally {
    child.disconnect();
    await once(child, 'exit');
  }
}

let firstAnswers;

async function throughput({ get, load }) {
  const answers = [];
  const rates = {};
  for (const path of routes) {
    // This also waits out the requests that the last load left behind.
    answers.push(await get(path));
    const { requests, duration, latency } = await load({ requests: [{ path }], connections: 2 });
    rates[path] = { rate: requests.total / duration, p99: latency.p99 };
  }
  deepStrictEqual(answers, (firstAnswers ??= answers));
  return rates;
}

/** Asks at a steady rate and never waits for an answer first, so a stall cannot hide. */
async function healthDuringReports({ get, load }) {
  await get(REPORT);
  // A blocked server accepts one connection a turn, which would count as latency. So open them first.
  await Promise.all(Array.from({ length: 100 }, () => get('/health')));
  let isLoaded = true;
  const reports = load({ requests: [{ path: REPORT }], connections: 1 });
  reports.finally(() => (isLoaded = false));
  const probes = [];
  while (isLoaded) {
    const start = performance.now();
    probes.push(get('/health').then(() => performance.now() - start));
    await setTimeout(10);
  }
  await reports;
  const latencies = (await Promise.all(probes)).sort((a, b) => a - b);
  return latencies[Math.ceil(latencies.length * 0.99) - 1];
}

const parts = {
  routes: async () => ({
    kollect: await withServer('kollect', throughput),
    plain: await withServer('plain', throughput),
  }),
  health: async () => ({
    background: await withServer('kollect', healthDuringReports),
    blocking: await withServer('blocking', healthDuringReports),
  }),
};
console.log(JSON.stringify(await parts[process.argv[2]]()));
