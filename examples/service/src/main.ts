import { buildApp } from './app.js';
import { loadData } from './data.js';
import { FlightQueries } from './queries.js';

function setting(name: string, fallback: number, most: number): number {
  const text = process.env[name] ?? String(fallback);
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  console.error(`${name} must be an integer from 0 to ${most}, received "${text}"`);
  process.exit(2);
}

const port = setting('PORT', 3000, 65_535);
const flightCount = setting('FLIGHTS', 1_000_000, 3_000_000);
const queries = await loadData(flightCount).then((data) => new FlightQueries(data));
const app = buildApp(queries, { logger: { level: 'warn' } });

function stop(): void {
  void app.close();
  // Close busy connections once they become idle, instead of waiting for the keep-alive timeout.
  setInterval(() => app.server.closeIdleConnections(), 100).unref();
}
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);

const address = await app.listen({ host: '127.0.0.1', port });
console.log(`Serving ${flightCount} flights at ${address}`);
