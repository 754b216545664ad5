// Each kind of source, in three moods: 'whole', 'failing' and 'stalling'. A kind gives `take()`, which
// makes the source, and `leftovers()`, which names whatever is still held after a run.
import { once } from 'node:events';
import {
  createReadStream,
  existsSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer, request as send } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';

// Longer than any one read, so that an early exit leaves some.
const LINE = `"${'x'.repeat(4000)}"\n`;
const COUNT = 50;
const TEXT = LINE.repeat(COUNT);
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'kollect-ownership-')));
const [plain, packed, cut, missing] = ['plain', 'packed', 'cut', 'missing'].map((name) =>
  join(folder, name),
);
writeFileSync(plain, TEXT);
writeFileSync(packed, gzipSync(TEXT, { level: 0 }));
writeFileSync(cut, gzipSync(TEXT).subarray(0, 12));
const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');

export function cleanUp() {
  server.close();
  rmSync(folder, { recursive: true });
}

const broken = () => Object.assign(new Error('broken'), { code: 'BROKEN' });
const never = new Promise(() => {});
const unless = (isWell, problem) => (isWell ? [] : [problem]);

function descriptors() {
  if (process.platform !== 'linux') return [];
  const target = (link) => (existsSync(link) ? readlinkSync(link) : '');
  return readdirSync('/proc/self/fd')
    .filter((fd) => target(`/proc/self/fd/${fd}`).startsWith(folder))
    .map(() => 'a descriptor');
}

const EVENTS = ['readable', 'data', 'end', 'error', 'close', 'aborted', 'line'];

/** Gives a function that names the listeners that `emitter` has gained since now. */
function listenersOf(emitter) {
  const before = EVENTS.flatMap((event) => emitter.listeners(event));
  return () =>
    EVENTS.filter((event) => emitter.listeners(event).some((one) => !before.includes(one))).map(
      (event) => `a listener for ${event}`,
    );
}

/** A kind whose `make` gives the source and the check of it. */
const made = (code, make) => (mood) => {
  let check = () => [];
  return { code, take: () => ([mood, check] = make(mood))[0], leftovers: () => check() };
};

const streamOf = (mood) =>
  mood === 'stalling'
    ? new Readable({ read() {} })
    : createReadStream(mood === 'failing' ? missing : plain);

const path = (code, good, bad) =>
  made(code, (mood) => [mood === 'failing' ? bad : good, descriptors]);

export const kinds = {
  path: path('ENOENT', plain, missing),
  'gzip path': path('ERR_KOLLECT_BAD_TEXT', packed, cut),

  'Node stream': made('ENOENT', (mood) => {
    const stream = streamOf(mood);
    const gained = listenersOf(stream);
    return [stream, () => [...unless(stream.closed, 'open'), ...gained(), ...descriptors()]];
  }),

  readline: made('ENOENT', (mood) => {
    const input = streamOf(mood);
    const gainedByInput = listenersOf(input);
    const lines = createInterface({ input });
    const gained = listenersOf(lines);
    const isClosed = () => lines.closed && input.closed;
    return [
      lines,
      () => [...unless(isClosed(), 'open'), ...gained(), ...gainedByInput(), ...descriptors()],
    ];
  }),

  'web stream': made('BROKEN', (mood) => {
    let [sent, isOver] = [0, mood === 'failing'];
    const stream = new ReadableStream({
      start: (controller) => mood === 'failing' && controller.error(broken()),
      pull(controller) {
        if (mood === 'stalling') return never;
        if ((isOver = sent++ === COUNT)) controller.close();
        else controller.enqueue(Buffer.from(LINE));
      },
      cancel: () => void (isOver = true),
    });
    return [stream, () => [...unless(isOver, 'open'), ...unless(!stream.locked, 'locked')]];
  }),

  generator: made('BROKEN', (mood) => {
    let isRunning = false;
    async function* generate() {
      isRunning = true;
      try {
        if (mood === 'failing') throw broken();
        // Nothing can end a generator in the middle of a read.
        if (mood === 'stalling') await ((isRunning = false), never);
        for (let i = 0; i < COUNT; i++) yield await Promise.resolve(LINE);
      } finally {
        await new Promise(setImmediate);
        isRunning = false;
      }
    }
    return [generate(), () => unless(!isRunning, 'running')];
  }),

  async 'HTTP request'(mood) {
    const { port } = server.address();
    const client = send({ host: '127.0.0.1', port, method: 'POST', agent: false });
    const answer = once(client, 'response').catch((error) => [{ statusCode: error.code }]);
    client.on('error', () => {}).flushHeaders();
    const [request, response] = await once(server, 'request');
    if (mood === 'whole') client.end(TEXT);
    if (mood === 'failing') client.destroy();
    const gained = listenersOf(request);
    return {
      code: 'ECONNRESET',
      take: () => request,
      async leftovers() {
        const listeners = gained();
        response.writeHead(400).end();
        const [{ statusCode }] = await answer;
        client.destroy();
        return [...listeners, ...unless(mood === 'failing' || statusCode === 400, statusCode)];
      },
    };
  },
};
