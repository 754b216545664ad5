import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox';
import Fastify, {
  type FastifyInstance,
  type FastifyReply,
  type FastifyServerOptions,
} from 'fastify';
import { engine, isKollectError } from 'kollect';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { flightOf, TAGS } from './flight.js';
import type { FlightQueries } from './queries.js';
import { summarise } from './uploads.js';

const Iata = Type.String({ pattern: '^[A-Z0-9]{3}$' });
const Limit = Type.Integer({ minimum: 1, maximum: 100, default: 10 });

const RankingQuery = Type.Object({
  by: Type.Enum(['delay', 'distance'], { default: 'delay' }),
  minDistance: Type.Integer({ minimum: 0, maximum: 1e6, default: 0 }),
  limit: Limit,
});

const search = {
  origin: Type.Optional(Iata),
  tag: Type.Optional(Type.Enum(TAGS)),
  sort: Type.Optional(Type.String({ maxLength: 200 })),
  pageSize: Limit,
};
const PageQuery = Type.Object({
  ...search,
  page: Type.Integer({ minimum: 1, maximum: 1e9, default: 1 }),
});
const CursorQuery = Type.Object({ ...search, after: Type.Optional(Type.String()) });

// The maximum id also limits the number of flights, and so the memory that clients can use up.
const byId = { params: Type.Object({ id: Type.Integer({ minimum: 0, maximum: 3_999_999 }) }) };

// This is not a route schema, because Fastify's validator would turn a delay of null into 0.
const FlightBody = Compile(
  Type.Object({
    origin: Iata,
    destination: Iata,
    delay: Type.Integer({ minimum: -100_000, maximum: 100_000 }),
    distance: Type.Integer({ minimum: 1, maximum: 20_000 }),
  }),
);

/** Responds with a 400 if the cursor is corrupt, or `sort` names a field that is not allowed. */
function orBadRequest<T>(reply: FastifyReply, query: () => T): T {
  try {
    return query();
  } catch (error) {
    if (isKollectError(error) && error.code === 'ERR_KOLLECT_OUT_OF_RANGE') reply.code(400);
    throw error;
  }
}

const notFound = (reply: FastifyReply, id: number): FastifyReply =>
  reply.code(404).send({ message: `There is no flight ${id}` });

/** The error codes that mean the upload is invalid, as opposed to a fault in the server. */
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

  app.get('/flights', { schema: { querystring: PageQuery } }, ({ query }, reply) =>
    orBadRequest(reply, () => queries.page(query)),
  );

  app.get('/flights/pages', { schema: { querystring: CursorQuery } }, ({ query }, reply) =>
    orBadRequest(reply, () => queries.pageAfter(query)),
  );

  app.get(
    '/flights/:id',
    { schema: byId },
    ({ params: { id } }, reply) => queries.get(id) ?? notFound(reply, id),
  );

  // Without this parser, Fastify responds with a 415 to any body that is not JSON.
  app.removeContentTypeParser('text/plain');

  app.put('/flights/:id', { schema: byId, bodyLimit: 4096 }, ({ params, body }, reply) => {
    if (!FlightBody.Check(body)) {
      const [{ instancePath, message }] = FlightBody.Errors(body);
      return reply.code(400).send({ message: `body${instancePath} ${message}` });
    }
    const flight = flightOf(params.id, body);
    return reply.code(queries.put(flight) ? 201 : 200).send(flight);
  });

  app.delete('/flights/:id', { schema: byId }, ({ params: { id } }, reply) =>
    queries.remove(id) ? reply.code(204).send() : notFound(reply, id),
  );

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

  // The signal aborts when the client disconnects, which cancels the report.
  app.get('/reports/delays', async ({ signal }, reply) => {
    try {
      return await queries.delayReport(signal);
    } catch (error) {
      if (!signal.aborted) throw error;
      // The client has disconnected, so send no response and do not log a server error.
      reply.hijack();
    }
  });

  app.register(uploadRoutes);
  return app;
}

/** This is a separate plugin so that its body parser does not apply to the other routes. */
async function uploadRoutes(app: FastifyInstance): Promise<void> {
  // The only parser leaves the body unread, so that the route can stream it. Any other content
  // type gets a 415.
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
}
