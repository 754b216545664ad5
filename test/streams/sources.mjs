// Each kind of source, in three moods: 'whole', 'failing' and 'stalling'. A kind gives `take()`, which
// makes the source, and `leftovers()`, which names whatever is still held after a run.
import { spawn } from 'node:child_process';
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
import { open } from 'node:fs/promises';
import { createServer, request as send } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { createGunzip, gzipSync } from 'node:zlib';

// Longer than any one read, so that an early exit leaves some.
const LINE = `"${'x'.repeat(4000)}"\n`;
const COUNT = 50;
const TEXT = LINE.repeat(COUNT);
const PACKED = gzipSync(TEXT);
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'kollect-ownership-')));
const [plain, packed, cut, missing] = ['plain', 'packed', 'cut', 'missing'].map((name) =>
  join(folder, name),
);
writeFileSync(plain, TEXT);
writeFileSync(packed, gzipSync(TEXT, { level: 0 }));
writeFileSync(cut, PACKED.subarray(0, 12));
const server = createServer().listen(0, '127.0.0.1');
await once(server, 'listening');

export function cleanUp() {
  server.closeAllConnections();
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

const EVENTS = ['readable', 'data', 'end', 'error', 'close', 'aborted', 'line', 'resume'];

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

/** A kind whose `make` returns a source over a FileHandle, which the source closes or leaves open. */
const ofHandle = (closesHandle, make) => async (mood) => {
  // Reading fails on a handle that is open only for appending.
  const handle = await open(plain, mood === 'failing' ? 'a' : 'r');
  let source;
  return {
    code: 'EBADF',
    take: () => (source = make(handle)),
    async leftovers() {
      const held = source && closesHandle ? descriptors() : [];
      await handle.close();
      return [...held, ...unless(!source?.locked, 'locked'), ...descriptors()];
    },
  };
};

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

  "FileHandle's stream": ofHandle(true, (handle) => handle.createReadStream()),
  "FileHandle's lines": ofHandle(true, (handle) => handle.readLines()),
  // Node.js cannot close a handle whose web stream has failed, nor on version 20 one whose stream of
  // the default type was cancelled. A plain `for await` meets the same.
  "FileHandle's web stream": Object.assign(
    ofHandle(false, (handle) => handle.readableWebStream({ type: 'bytes' })),
    { cannotFail: true },
  ),

  'zlib stream': made('Z_BUF_ERROR', (mood) => {
    const stream = createGunzip();
    if (mood !== 'stalling') stream.end(mood === 'failing' ? PACKED.subarray(0, 12) : PACKED);
    const gained = listenersOf(stream);
    return [stream, () => [...unless(stream.closed, 'open'), ...gained()]];
  }),

  "child's stdout": made('BROKEN', (mood) => {
    const script = `process.stdout.on('error', () => {}); process.stdin.pipe(process.stdout)`;
    const child = spawn(process.execPath, ['-e', script], { stdio: ['pipe', 'pipe', 'ignore'] });
    const { stdin, stdout } = child;
    const closed = once(child, 'close');
    stdin.on('error', () => {});
    if (mood === 'whole') stdin.end(TEXT);
    if (mood === 'failing') stdout.destroy(broken());
    const gained = listenersOf(stdout);
    async function check() {
      const found = [...unless(stdout.destroyed, 'open'), ...gained()];
      child.kill();
      await closed;
      return found;
    }
    return [stdout, check];
  }),

  async "fetch's body"(mood) {
    const fetching = fetch(`http://127.0.0.1:${server.address().port}`);
    const [, response] = await once(server, 'request');
    const closed = once(response, 'close');
    response.writeHead(200).flushHeaders();
    const fetched = await fetching;
    if (mood === 'whole') response.end(TEXT);
    if (mood === 'failing') response.destroy();
    let isTaken = false;
    return {
      code: 'UND_ERR_SOCKET',
      take: () => ((isTaken = true), fetched.body),
      async leftovers() {
        if (!isTaken) await fetched.body.cancel().catch(() => {});
        // A stalled response closes only if the body was cancelled.
        await closed;
        return [...unless(fetched.bodyUsed, 'unused'), ...unless(!fetched.body.locked, 'locked')];
      },
    };
  },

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
