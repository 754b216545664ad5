// The plugin behind `kollect/fastify`. It names none of Fastify's types, and so needs no dependency.
import { read } from './core/access.js';
import { isCollection } from './core/identity.js';
import { jsonOf } from './operations/convert.js';
import { copyContainer } from './operations/nested/container-copies.js';
import { isPlainContainer, plainOf } from './operations/nested/plain.js';
import { isObject } from './support/kinds.js';

interface Reply {
  send: (this: Reply, payload?: unknown) => unknown;
}

type Done = (error?: unknown, payload?: unknown) => void;

/** The copy of each container in one payload. Cycles are preserved, so a serializer can see them. */
type Copies = Map<object, unknown>;

interface App {
  addHook(name: 'onRequest', hook: (request: unknown, reply: Reply, done: Done) => void): void;
  addHook(
    name: 'preSerialization',
    hook: (request: unknown, reply: Reply, payload: unknown, done: Done) => void,
  ): void;
}

const METHOD = 'kollect/fastify';

/** Fastify treats anything with a `pipe` method as a stream, before any hook sees it. */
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

/** Accessors run on the original, since they may call methods of the Collections that it holds. */
function forwardAccessors(copy: object, original: object, copies: Copies): void {
  for (const name of Reflect.ownKeys(copy)) {
    const { get, set } = Reflect.getOwnPropertyDescriptor(copy, name) ?? {};
    if (get === undefined) continue;
    Object.defineProperty(copy, name, {
      get: () => unwrapped(get.call(original), copies),
      set: set?.bind(original),
    });
  }
}

/** A copy that unwraps each container only when it is read. */
function unwrappedLazily(value: unknown, copies: Copies): unknown {
  if (!isObject(value) || !isEntered(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = isCollection(value) ? read(value, METHOD, jsonOf) : copyContainer(value, METHOD);
  copies.set(value, copy);
  forwardAccessors(copy, value, copies);
  for (const name of Object.keys(copy)) {
    const child: unknown = Object.getOwnPropertyDescriptor(copy, name)?.value;
    if (isObject(child))
      Object.defineProperty(copy, name, { get: () => unwrappedLazily(child, copies) });
  }
  return copy;
}

function unwrapped(value: unknown, copies: Copies): unknown {
  if (!isObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  try {
    const plain = plainOf(METHOD, value, isEntered, (copy, original) =>
      forwardAccessors(copy, original, copies),
    );
    copies.set(value, plain);
    return plain;
  } catch {
    // A response schema may never reach the cycle, or the value that threw.
    return unwrappedLazily(value, copies);
  }
}

function unwrapInside(_: unknown, __: Reply, payload: unknown, done: Done): void {
  try {
    payload = unwrapped(payload, new Map());
  } catch (error) {
    return done(error);
  }
  done(null, payload);
}

/**
 * A Fastify plugin that lets every route in the app return a Collection, or plain objects and
 * arrays that contain Collections. Response schemas still apply. Register the plugin with
 * `await app.register(kollectFastify)`.
 */
function kollectFastify(app: object, _options: unknown, done: () => void): void {
  (app as App).addHook('onRequest', unwrapOnSend);
  (app as App).addHook('preSerialization', unwrapInside);
  done();
}

// A compiler that turns `import` into `require` looks for `default`.
kollectFastify.default = kollectFastify;

// fastify-plugin would set these. They apply the hooks to the whole app.
Object.assign(kollectFastify, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'kollect',
  [Symbol.for('plugin-meta')]: { name: 'kollect' },
});

export = kollectFastify;
