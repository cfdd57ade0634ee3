import { STATUS_CODES } from 'node:http';
import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  HttpException,
  Inject,
} from '@nestjs/common';
import { ProviderUnavailable } from '@veghe/access';
import type { Problem } from '@veghe/api-contract';
import { describeStorageError } from '@veghe/journal';
import { counted, type Fault, Refusal } from '@veghe/values';
import { type FastifyError, type FastifyReply } from 'fastify';
import { LOG, type Logger } from '../base';

export const PROBLEM_TYPE = 'application/problem+json';

const RETRY_AFTER_SECONDS = 5;

/** Throw it to answer with this status. A `Refusal` answers 422 by itself. */
export class HttpProblem extends Error {
  constructor(
    readonly status: number,
    detail: string,
    readonly faults: readonly Fault[] = [],
  ) {
    super(detail);
  }
}

function explained(error: unknown, { request }: FastifyReply): HttpProblem {
  if (error instanceof HttpProblem) return error;
  if (error instanceof Refusal) return new HttpProblem(422, error.message, error.faults);
  if (error instanceof ProviderUnavailable) return new HttpProblem(503, error.message);
  const storage = describeStorageError(error);
  if (storage !== undefined) return new HttpProblem(503, storage);

  const status =
    error instanceof HttpException ? error.getStatus() : (error as FastifyError).statusCode;
  if (status === 404)
    return new HttpProblem(404, 'There is no such route. /openapi.json lists them.');
  if (status === 413) {
    const limit = counted(request.routeOptions.bodyLimit, 'byte');
    return new HttpProblem(413, `The body is larger than this route's limit of ${limit}.`);
  }
  if (status !== undefined && status < 500)
    return new HttpProblem(status, (error as Error).message);
  return new HttpProblem(500, 'The server failed. Its log has the cause.');
}

function send({ status, message: detail, faults }: HttpProblem, reply: FastifyReply): void {
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status === 503) reply.header('retry-after', RETRY_AFTER_SECONDS);
  const problem: Problem = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    detail,
    faults: faults.length > 0 ? faults : undefined,
  };
  void reply.status(status).type(PROBLEM_TYPE).send(problem);
}

/** For what Fastify refuses before it has found a route, such as a broken `%` in the path. */
export function answerFrameworkError(
  error: FastifyError,
  _request: unknown,
  reply: FastifyReply,
): void {
  send(explained(error, reply), reply);
}

/** Answers every error with the problem details of RFC 9457. */
@Catch()
export class Problems implements ExceptionFilter {
  constructor(@Inject(LOG) private readonly log: Logger) {}

  catch(error: unknown, host: ArgumentsHost): void {
    this.answer(error, host.switchToHttp().getResponse());
  }

  answer(error: unknown, reply: FastifyReply): void {
    const problem = explained(error, reply);
    if (problem.status >= 500 && problem !== error) {
      this.log.error({ err: error, route: reply.request.routeOptions.url }, 'A request failed');
    }
    send(problem, reply);
  }
}
