// The plugin behind `kollect/fastify`. It names none of Fastify's types, and so needs no dependency.
import { read } from './operations/access.js';
import { isCollection } from './operations/base.js';
import { jsonOf } from './operations/convert.js';
import { copyContainer } from './operations/nested/container-copies.js';
import { isPlainContainer, plainOf } from './operations/nested/plain.js';
import { isKollectError } from './support/errors.js';
import { isObject } from './support/kinds.js';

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

/** An object's own `toJSON` may call methods of the Collections that it holds. */
function isEntered(value: object): boolean {
  return isPlainContainer(value) && !Object.hasOwn(value, 'toJSON');
}

/** A copy that unwraps each container only when it is read. A cycle stays one, so a serializer can see it. */
function unwrappedOnRead(value: unknown, copies: Map<object, object>): unknown {
  if (!isObject(value) || !isEntered(value)) return value;
  let copy = copies.get(value);
  if (copy !== undefined) return copy;
  copy = isCollection(value) ? read(value, METHOD, jsonOf) : copyContainer(value, METHOD);
  copies.set(value, copy);
  for (const [name, child] of Object.entries(copy)) {
    if (isObject(child))
      Object.defineProperty(copy, name, { get: () => unwrappedOnRead(child, copies) });
  }
  return copy;
}

function unwrapped(payload: unknown): unknown {
  try {
    return plainOf(METHOD, payload, isEntered);
  } catch (error) {
    if (!isKollectError(error) || error.code !== 'ERR_KOLLECT_TOO_DEEP') throw error;
    // A response schema may never reach the cycle.
    return unwrappedOnRead(payload, new Map());
  }
}

function unwrapInside(_: unknown, __: Reply, payload: unknown, done: Done): void {
  try {
    payload = unwrapped(payload);
  } catch (error) {
    return done(error);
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
