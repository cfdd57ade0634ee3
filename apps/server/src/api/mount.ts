import { parseOrRefuse } from '@veghe/api-contract';
import { parseExactJson } from '@veghe/events';
import { Refusal } from '@veghe/values';
import { type FastifyInstance, type FastifyRequest } from 'fastify';
import { z } from 'zod';
import { type Gate } from './gate';
import { HttpProblem } from './problems';
import { type Call, Media, type Route } from './route';

/** For every body but a file of events. */
const MAX_JSON_BYTES = 64 * 1024;

const NO_QUERY = z.strictObject({});

function valid(schema: z.ZodType, input: unknown, part: string): unknown {
  try {
    return parseOrRefuse(schema, input, `The request's ${part} is not valid.`);
  } catch (error) {
    throw error instanceof Refusal ? new HttpProblem(400, error.message, error.faults) : error;
  }
}

function jsonIn(bytes: Buffer): unknown {
  try {
    return parseExactJson(bytes.toString());
  } catch (error) {
    throw new HttpProblem(400, `The body cannot be read as JSON: ${(error as Error).message}.`);
  }
}

function bodyOf({ body: expected }: Route, request: FastifyRequest): unknown {
  if (request.headers['content-type']?.toLowerCase().startsWith('multipart/')) {
    throw new HttpProblem(415, 'Send the bytes alone, and not a form: curl --data-binary @FILE.');
  }
  const bytes = (request.body as Buffer | undefined) ?? Buffer.alloc(0);
  return expected instanceof z.ZodType ? valid(expected, jsonIn(bytes), 'body') : bytes;
}

export interface Mounting {
  readonly gate: Gate;
  readonly maxFileBytes: number;
  readonly use: Call['use'];
}

/** Puts a declared route on the server, behind the gate and its own schemas. */
export function mount(server: FastifyInstance, route: Route, mounting: Mounting): void {
  const { gate, maxFileBytes, use } = mounting;
  const params = z.object(route.params);
  server.route({
    method: route.method,
    url: route.path.replace(/\{(\w+)\}/g, ':$1'),
    exposeHeadRoute: false,
    bodyLimit: route.body instanceof Media ? maxFileBytes : MAX_JSON_BYTES,
    onRequest: (_request, reply) =>
      gate.admit(route.role, reply.header('cache-control', 'no-store')),
    handler: async (request, reply) => {
      const { caller, stillStands } = gate.credentialOf(request);
      const result = await route.handle({
        params: valid(params, request.params, 'path'),
        query: valid(route.query ?? NO_QUERY, { ...(request.query as object) }, 'query'),
        body: bodyOf(route, request),
        caller,
        stillStands,
        reply,
        use,
      });
      if (route.response === undefined) reply.status(204);
      return reply.sent ? reply : reply.send(result);
    },
  });
}
