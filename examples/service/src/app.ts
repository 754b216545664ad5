import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox';
import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify';
import { engine, isKollectError } from 'kollect';
import Type from 'typebox';
import type { FlightQueries } from './queries.js';
import { summarise } from './uploads.js';

const Iata = Type.String({ pattern: '^[A-Z0-9]{3}$' });
const Limit = Type.Integer({ minimum: 1, maximum: 100, default: 10 });

const RankingQuery = Type.Object({
  by: Type.Enum(['delay', 'distance'], { default: 'delay' }),
  minDistance: Type.Integer({ minimum: 0, maximum: 1e6, default: 0 }),
  limit: Limit,
});

const PageQuery = Type.Object({
  origin: Type.Optional(Iata),
  sort: Type.Optional(Type.String({ maxLength: 200 })),
  page: Type.Integer({ minimum: 1, maximum: 1e9, default: 1 }),
  pageSize: Limit,
});

/** The codes that blame an upload, and not the server. */
const BAD_UPLOAD = new Set([
  'ERR_KOLLECT_BAD_JSON',
  'ERR_KOLLECT_BAD_TEXT',
  'ERR_KOLLECT_TOO_LARGE',
]);

export function buildApp(queries: FlightQueries, options?: FastifyServerOptions): FastifyInstance {
  // With `strictNumbers`, Ajv turns "1e400" into Infinity and then skips `minimum` and `maximum`.
  const ajv = { customOptions: { strictNumbers: false } };
  const app = Fastify({ ajv, ...options }).withTypeProvider<TypeBoxTypeProvider>();

  app.get('/health', () => ({ status: 'ok', engine: engine().name }));

  app.get('/flights', { schema: { querystring: PageQuery } }, ({ query }, reply) => {
    try {
      return queries.page(query);
    } catch (error) {
      // The message lists the fields that `sort` may name.
      if (isKollectError(error) && error.code === 'ERR_KOLLECT_OUT_OF_RANGE') reply.code(400);
      throw error;
    }
  });

  app.get('/flights/top', { schema: { querystring: RankingQuery } }, ({ query }) =>
    queries.top(query),
  );

  app.get(
    '/airports/busiest',
    { schema: { querystring: Type.Object({ limit: Limit }) } },
    ({ query }) => queries.busiestAirports(query.limit),
  );

  app.get(
    '/airports/:iata/delays',
    { schema: { params: Type.Object({ iata: Iata }) } },
    ({ params }) => queries.averageDelays(params.iata),
  );

  app.get(
    '/airports/:iata/routes',
    { schema: { params: Type.Object({ iata: Iata }) } },
    ({ params }) => queries.routes(params.iata),
  );

  // The signal aborts when the client goes away, which frees the work.
  app.get('/reports/delays', async ({ signal }, reply) => {
    try {
      return await queries.delayReport(signal);
    } catch (error) {
      if (!signal.aborted) throw error;
      // No one is left to answer, and it is not a server error to log.
      reply.hijack();
    }
  });

  // The one parser leaves the body unread, for the route to stream. Any other type gets a 415.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/x-ndjson', (_request, _body, done) => done(null));

  app.post('/flights/summary', async ({ raw }, reply) => {
    try {
      return await summarise(raw);
    } catch (error) {
      if (reply.raw.destroyed) return reply.hijack();
      if (!isKollectError(error) || !BAD_UPLOAD.has(error.code)) throw error;
      const line = 'line' in error ? error.line : undefined;
      return reply.code(400).send({ message: error.message, line });
    }
  });

  return app;
}
