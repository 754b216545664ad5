// Sends requests to a port on loopback, whole or cut short.
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

const HOST = '127.0.0.1';
const PATIENCE = 60_000;

export function clientOf(port) {
  const agent = new Agent({ keepAlive: true });

  async function send(method, path, body, type) {
    const headers = body === undefined ? {} : { 'content-type': type };
    const sending = request({ host: HOST, port, method, path, headers, agent, timeout: PATIENCE });
    sending.on('timeout', () => sending.destroy(new Error('No answer')));
    // Before the answer `once` reports an error, and during it `text` does.
    sending.on('error', () => {});
    const [response] = await once(sending.end(body), 'response');
    const answer = await text(response);
    return { status: response.statusCode, answer: answer === '' ? undefined : JSON.parse(answer) };
  }

  return {
    /** A GET, or with a body a POST. */
    ask: (path, body, type = 'application/x-ndjson') =>
      send(body === undefined ? 'GET' : 'POST', path, body, type),

    /** A PUT, or with no fields a DELETE. */
    write: (path, fields) =>
      send(fields ? 'PUT' : 'DELETE', path, JSON.stringify(fields), 'application/json'),

    /**
     * Writes bytes and hangs up, after a delay or else at the first bytes of an answer. It tells
     * whether any had come.
     */
    async drop(bytes, { delay, reset }) {
      const socket = connect(port, HOST);
      socket.setTimeout(PATIENCE, () => socket.destroy(new Error('No answer')));
      try {
        await once(socket, 'connect');
        const answered = once(socket, 'data');
        socket.write(bytes);
        await (delay === undefined ? answered : Promise.race([answered, setTimeout(delay)]));
        return socket.bytesRead > 0;
      } finally {
        if (reset && !socket.destroyed) socket.resetAndDestroy();
        else socket.destroy();
      }
    },

    disconnect: () => agent.destroy(),
  };
}
