// The plugin behind `kollect/fastify`. It names none of Fastify's types, and so needs no dependency.
import { read } from './operations/access.js';
import { isCollection } from './operations/base.js';
import { jsonOf } from './operations/convert.js';
import { plainOf } from './operations/nested/plain.js';
import { isKollectError } from './support/errors.js';

interface Reply {
  send: (this: Reply, payload?: unknown) => unknown;
}

type Done = (error?: unknown, payload?: unknown) => void;

interface App {
  addHook(name: 'onRequest', hook: (request: unknown, reply: Reply, done: Done) => void): void;
  addHook(
    name: 'preSerialization',
    hook: (request: unknown, reply: Reply, payload: unknown, done: Done) => void,
  ): void;
}

const METHOD = 'kollect/fastify';

/** Fastify takes whatever has `pipe` for a stream before any hook sees it. */
function unwrapOnSend(_: unknown, reply: Reply, done: Done): void {
  const { send } = reply;
  reply.send = function (payload) {
    try {
      if (isCollection(payload)) payload = read(payload, METHOD, jsonOf);
    } catch (error) {
      payload = error;
    }
    return send.call(this, payload);
  };
  done();
}

function unwrapInside(_: unknown, __: Reply, payload: unknown, done: Done): void {
  try {
    payload = plainOf(METHOD, payload);
  } catch (error) {
    // A response schema may never reach the cycle.
    if (!isKollectError(error) || error.code !== 'ERR_KOLLECT_TOO_DEEP') return done(error);
  }
  done(null, payload);
}

/** Lets any route of the app return a Collection, or plain data that holds some. Response schemas apply. */
function kollectFastify(app: object, _options: unknown, done: () => void): void {
  (app as App).addHook('onRequest', unwrapOnSend);
  (app as App).addHook('preSerialization', unwrapInside);
  done();
}

// A compiler that turns `import` into `require` looks for `default`.
kollectFastify.default = kollectFastify;

// These are what fastify-plugin would set: the hooks hold for the whole app.
Object.assign(kollectFastify, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'kollect',
  [Symbol.for('plugin-meta')]: { name: 'kollect' },
});

export = kollectFastify;
