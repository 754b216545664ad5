// Drives the service in rounds, and records what happened.
import { setTimeout } from 'node:timers/promises';
import { loadData } from '../../../examples/service/dist/data.js';
import { clientOf } from './client.mjs';
import { startService } from './service.mjs';
import { trafficOf } from './traffic.mjs';

const FLIGHTS = 1_000_000;
const CLIENTS = 8;
const ROUNDS = 10;
const WARM_UP_SECONDS = 20;
const FAULTS_SHOWN = 10;

export async function soak(seconds, onRound) {
  const faults = { wrong: 0, unanswered: 0, crashes: 0, logged: 0 };
  function onFault(kind, detail) {
    if (faults[kind]++ < FAULTS_SHOWN) console.error(`${kind}: ${detail.slice(0, 2000)}`);
  }

  const [service, data] = await Promise.all([startService(FLIGHTS, onFault), loadData(FLIGHTS)]);
  const client = clientOf(service.port);
  const kinds = trafficOf(data, client);
  const lots = kinds.flatMap((kind) => Array(kind.share).fill(kind));
  const counts = Object.fromEntries(kinds.map(({ name }) => [name, 0]));

  async function sendOne() {
    const { name, send } = lots[Math.floor(Math.random() * lots.length)];
    try {
      if ((await send()) !== false) counts[name]++;
    } catch (error) {
      onFault(error.code === 'ERR_ASSERTION' ? 'wrong' : 'unanswered', `${name}: ${error.message}`);
    }
  }

  /** The service learns of closed connections, and ends their jobs, a little after the clients do. */
  async function settledDescriptors(usual) {
    let open;
    for (let tries = 0; tries < 10 && !(open <= usual); tries++) {
      await setTimeout(300);
      open = await service.read('descriptors');
    }
    return open;
  }

  async function round(length, usualDescriptors) {
    const end = performance.now() + length * 1000;
    const goesOn = () => performance.now() < end && service.isRunning();
    let [requests, rss] = [0, 0];
    const clients = Array.from({ length: CLIENTS }, async () => {
      for (; goesOn(); requests++) await sendOne();
    });
    for (; goesOn(); await setTimeout(200)) rss = Math.max(rss, await service.read('rss'));
    await Promise.all(clients);
    client.disconnect();
    const descriptors = await settledDescriptors(usualDescriptors);
    return { requests, rss, descriptors, heap: await service.read('heap') };
  }

  const { descriptors } = await round(Math.min(WARM_UP_SECONDS, seconds), 0);
  for (const { name } of kinds) counts[name] = 0;
  const rounds = [];
  while (rounds.length < ROUNDS && service.isRunning()) {
    rounds.push(await round(seconds / ROUNDS, descriptors));
    onRound(rounds.at(-1), `[${rounds.length}/${ROUNDS}] `);
  }
  await service.stop();
  return { counts, faults, rounds, descriptors };
}
