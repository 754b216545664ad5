import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { Collection } from 'kollect';
import imported from 'kollect/fastify';
import { describe, expect, onTestFinished, test } from 'vitest';

const require = createRequire(import.meta.url);

const [ada, bo] = [
  { name: 'Ada', team: 'web', password: 'x' },
  { name: 'Bo', team: 'ops', password: 'y' },
];
const users = Collection.of(ada, bo);

const objectOf = (properties) => ({ type: 'object', properties });
const Names = { type: 'array', items: objectOf({ name: { type: 'string' } }) };
const names = [{ name: 'Ada' }, { name: 'Bo' }];
const answering = (schema) => ({ schema: { response: { 200: schema } } });

describe.each([
  ['4', 'import', (await import('fastify4')).default, imported],
  ['4', 'require', require('fastify4'), require('kollect/fastify')],
  ['5', 'import', (await import('fastify')).default, imported],
  ['5', 'require', require('fastify'), require('kollect/fastify')],
])('Fastify %s, by %s', (major, _, Fastify, plugin) => {
  function newApp() {
    const app = Fastify();
    onTestFinished(() => app.close());
    return app;
  }

  async function answerOf(handler, options = {}) {
    const app = newApp();
    await app.register(plugin);
    return app.get('/', options, handler).inject('/');
  }

  test('leaves an object with its own toJSON its Collections', async () => {
    const page = {
      items: users,
      toJSON() {
        return this.items.map('name').toArray();
      },
    };
    expect((await answerOf(() => page)).json()).toEqual(['Ada', 'Bo']);
  });

  test('is the version that it claims, and needs the plugin', async () => {
    const app = newApp().get('/', async () => users);
    expect(app.version.split('.')[0]).toBe(major);
    expect((await app.inject('/')).statusCode).toBe(500);
  });

  describe.each([
    ['returns', (payload) => () => payload],
    ['resolves to', (payload) => async () => payload],
    ['sends', (payload) => (_, reply) => void reply.send(payload)],
  ])('a route that %s', (_, handlerOf) => {
    test.each([
      ['a list', users, [ada, bo], Names, names],
      ['an empty list', Collection.of(), [], Names, []],
      [
        'a list in an object',
        { data: users },
        { data: [ada, bo] },
        objectOf({ data: Names }),
        { data: names },
      ],
      ['a list in an array', [users], [[ada, bo]], { type: 'array', items: Names }, [names]],
      [
        'groups',
        users.groupBy('team'),
        { web: [ada], ops: [bo] },
        { type: 'object', additionalProperties: Names },
        { web: [names[0]], ops: [names[1]] },
      ],
      ['a keyed collection', Collection.init(ada), ada, Names.items, names[0]],
    ])('%s gives JSON, which a schema trims', async (_, payload, whole, schema, trimmed) => {
      const plain = await answerOf(handlerOf(payload));
      expect([plain.statusCode, plain.json()]).toEqual([200, whole]);
      expect(plain.headers['content-type']).toBe('application/json; charset=utf-8');
      expect((await answerOf(handlerOf(payload), answering(schema))).json()).toEqual(trimmed);
    });
  });

  test('holds in child plugins, for earlier routes and for the not-found handler', async () => {
    const app = newApp();
    const route = (scope, url) => scope.get(url, answering(Names), async () => users);
    route(app, '/before');
    await app.register(async (child) => void route(child, '/child-before'));
    app.register(plugin);
    app.register(
      async (child) => void child.register(async (inner) => void route(inner, '/inner')),
    );
    app.setNotFoundHandler(async () => users.map(({ name }) => ({ name })));
    for (const url of ['/before', '/child-before', '/inner', '/unknown'])
      expect([url, (await app.inject(url)).json()]).toEqual([url, names]);
  });

  test('holds for a reply from a hook, and from an error handler', async () => {
    const onRequest = (_, reply) => void reply.code(403).send(users);
    const early = await answerOf(() => 'unreached', { onRequest });
    expect([early.statusCode, early.json()]).toEqual([403, [ada, bo]]);
    const errorHandler = (error, _, reply) =>
      void reply.code(422).send(Collection.of(error.message));
    const failed = await answerOf(() => Promise.reject(new Error('no')), { errorHandler });
    expect([failed.statusCode, failed.json()]).toEqual([422, ['no']]);
  });

  test('an onRequest hook sends a Collection after the plugin, and toPlain() before it', async () => {
    const app = newApp();
    const sendAt = (url, payload) =>
      app.addHook('onRequest', (request, reply, done) =>
        request.url === url ? void reply.send(payload) : done(),
      );
    sendAt('/before', users.toPlain());
    await app.register(plugin);
    sendAt('/after', users);
    for (const url of ['/before', '/after'])
      expect((await app.inject(url)).json()).toEqual([ada, bo]);
  });

  describe('a getter', () => {
    const OnlyA = answering(objectOf({ a: { type: 'number' } }));
    const fail = () => {
      throw new Error('not loaded');
    };
    const withGetter = (object, get, name = 'lazy') =>
      Object.defineProperty(object, name, { get, enumerable: true });
    const cyclic = (object) => Object.assign(object, { self: object });

    test.each([
      ['of the payload', () => withGetter({ a: 1 }, fail)],
      ['of a row', () => ({ a: 1, rows: Collection.of(withGetter({}, fail)) })],
      ['of an array', () => ({ a: 1, rows: withGetter([], fail, 0) })],
      ['of a cyclic payload', () => cyclic(withGetter({ a: 1 }, fail))],
      ['that is a Proxy trap', () => ({ a: 1, row: new Proxy({ b: 1 }, { get: fail }) })],
    ])('%s may throw outside the schema', async (_, handler) => {
      const answer = await answerOf(handler, OnlyA);
      expect([answer.statusCode, answer.json()]).toEqual([200, { a: 1 }]);
    });

    test('that throws where it is read gives its error', async () => {
      const answer = await answerOf(() => withGetter({ a: 1 }, fail));
      expect([answer.statusCode, answer.json().message]).toEqual([500, 'not loaded']);
    });

    test.each([
      ['outside the schema', 'lazy', OnlyA, 0],
      ['in the schema', 'a', OnlyA, 1],
      ['with no schema', 'a', {}, 1],
    ])('%s runs as often as in Fastify alone', async (_, name, options, expected) => {
      let runs = 0;
      const handler = () => withGetter({ users: [ada] }, () => ++runs, name);
      await newApp().get('/', options, handler).inject('/');
      const alone = runs;
      await answerOf(handler, options);
      expect([alone, runs - alone]).toEqual([expected, expected]);
    });

    test.each([
      ['', (page) => page],
      [' in a cycle', cyclic],
    ])("sees its object's Collections, and may return one%s", async (_, wrap) => {
      const page = {
        users,
        get total() {
          return this.users.size;
        },
        get top() {
          return { data: this.users.take(1) };
        },
      };
      const schema = objectOf({ total: { type: 'number' }, top: objectOf({ data: Names }) });
      const answer = await answerOf(() => wrap(page), answering(schema));
      expect(answer.json()).toEqual({ total: 2, top: { data: [names[0]] } });
    });

    test('that closes a cycle is an error with no schema', async () => {
      const payload = withGetter({}, () => payload);
      expect((await answerOf(() => payload)).json().message).toMatch(/circular/);
    });
  });

  test('groups with array keys may lie outside the schema', async () => {
    const payload = { data: users, groups: users.groupBy(['team', 'name']) };
    const answer = await answerOf(() => payload, answering(objectOf({ data: Names })));
    expect(answer.json()).toEqual({ data: names });
  });

  test('a schema applies when the route sets its own JSON content type', async () => {
    const handler = (_, reply) => void reply.type('application/json').send({ data: users });
    const answer = await answerOf(handler, answering(objectOf({ data: Names })));
    expect(answer.json()).toEqual({ data: names });
  });

  test("leaves the route's own data as it was", async () => {
    const payload = { page: { data: users } };
    await answerOf(() => payload);
    expect(payload.page.data).toBe(users);
  });

  test.each([
    ['a stream', () => Readable.from(['a', 'b'])],
    ['a Buffer', () => Buffer.from([0, 255])],
    ['text', () => 'hello'],
    ['null', () => null],
    ['plain data', () => ({ at: new Date(0), list: [1, null], own: { toJSON: () => 7 } })],
    ['an error', () => Object.assign(new Error('taken'), { statusCode: 409 })],
    ['a rejection', () => Promise.reject(new Error('broken'))],
    ['nothing', (_, reply) => void reply.code(204).send()],
  ])('answers with %s as Fastify alone does', async (_, handler) => {
    const seen = ({ statusCode, headers, rawPayload }) => [
      statusCode,
      headers['content-type'],
      rawPayload,
    ];
    const alone = await newApp().get('/', handler).inject('/');
    expect(seen(await answerOf(handler))).toEqual(seen(alone));
  });

  describe('a cyclic payload', () => {
    const team = { members: [] };
    team.members.push({ name: 'Ada', team }, { name: 'Bo', team });
    const members = Collection.init(team.members);

    test.each([
      ['plain data', team.members, Names, names],
      ['a list', members, Names, names],
      [
        'a list in a frozen object',
        Object.freeze({ data: members }),
        objectOf({ data: Names }),
        { data: names },
      ],
      ['a list in an object', { data: members }, objectOf({ data: Names }), { data: names }],
      ['groups', members.groupBy(() => 'all'), objectOf({ all: Names }), { all: names }],
    ])('is trimmed by a schema: %s', async (_, payload, schema, trimmed) => {
      expect((await answerOf(() => payload, answering(schema))).json()).toEqual(trimmed);
    });

    test('is trimmed where the cycle runs through a Collection', async () => {
      const owner = { name: 'Ada', friends: Collection.of() };
      owner.friends.add({ name: 'Bo', friends: Collection.of(owner) });
      const answer = await answerOf(() => owner, answering(objectOf({ friends: Names })));
      expect(answer.json()).toEqual({ friends: [{ name: 'Bo' }] });
    });

    test('is an error with no schema', async () => {
      const answer = await answerOf(() => ({ data: members }));
      expect([answer.statusCode, answer.json().message]).toEqual([
        500,
        expect.stringMatching(/circular/),
      ]);
    });
  });

  test.each([
    ['alone', (groups) => groups],
    ['in an object', (groups) => ({ groups })],
  ])('groups with array keys, %s, give a coded error', async (_, wrap) => {
    const answer = await answerOf(async () => wrap(users.groupBy(['team', 'name'])));
    expect([answer.statusCode, answer.json().code]).toEqual([
      500,
      expect.stringMatching(/^ERR_KOLLECT_/),
    ]);
  });
});
