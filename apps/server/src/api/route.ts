import { type Caller } from '@veghe/access';
import { bankId, type Queued, type Role } from '@veghe/api-contract';
import { type BankJournal, Journal } from '@veghe/journal';
import { quoted } from '@veghe/values';
import { type FastifyReply } from 'fastify';
import { type z } from 'zod';
import { type Credential } from '../access/authenticator';
import { Holdings, type SharedReads } from '../engine';
import { HttpProblem } from './problems';

type Shape = Readonly<Record<string, z.ZodType>>;

/** Bytes in one of these media types, which the API does not look into. */
export class Media {
  constructor(
    readonly description: string,
    /** A JSON Schema for each media type. `{}` says nothing of the bytes. */
    readonly schemas: Readonly<Record<string, object>>,
  ) {}
}

type Content = z.ZodType | Media;
type Received<Body> = Body extends z.ZodType ? z.output<Body> : Buffer;
type Sent<Response> = Response extends z.ZodType ? z.output<Response> : Buffer | string | undefined;

/** A class, even one whose constructor is private. */
interface Provided<Provider> {
  readonly prototype: Provider;
}

/** A request that was let in and validated. */
export interface Call<Params = unknown, Query = unknown, Body = unknown> {
  readonly params: Params;
  readonly query: Query;
  readonly body: Body;
  readonly caller: Caller;
  readonly stillStands: Credential['stillStands'];
  /** For a status or headers other than the usual. */
  readonly reply: FastifyReply;
  /** Finds any of the server's providers: `use(EngineThread)`. */
  readonly use: <Provider>(type: Provided<Provider>) => Provider;
}

interface Heading<Params extends Shape, Query, Body extends Content, Response extends Content> {
  /** The OpenAPI `operationId`. */
  readonly id: string;
  readonly method: 'GET' | 'POST' | 'DELETE';
  /** With `{name}` for each of `params`. Where one is `bank`, the caller must have that bank. */
  readonly path: string;
  readonly role: Role;
  readonly summary: string;
  readonly params?: Params;
  readonly query?: z.ZodType<Query>;
  readonly body?: Body;
  /** Left out, the answer is 204. */
  readonly response?: Response;
  /** Whether a cluster answers 202 with `Queued` instead. */
  readonly mayQueue?: boolean;
}

type Values<Params extends Shape> = { readonly [Name in keyof Params]: z.output<Params[Name]> };
type Answer<Response> = NoInfer<Sent<Response> | Queued | Promise<Sent<Response> | Queued>>;

export interface Route extends Heading<Shape, unknown, Content, Content> {
  readonly handle: (call: Call) => unknown;
}

/** Declares a route. Listed in routes/index.ts, it is guarded, validated and in the OpenAPI. */
export function route<Params extends Shape, Query, Body extends Content, Response extends Content>(
  declaration: Heading<Params, Query, Body, Response> & {
    readonly handle: (call: Call<Values<Params>, Query, Received<Body>>) => Answer<Response>;
  },
): Route {
  return declaration as Route;
}

export const BANK_PATH = '/v1/banks/{bank}';

export function notHeldHere(bank: string): HttpProblem {
  return new HttpProblem(503, `This node has not caught up with bank ${quoted(bank)}.`);
}

/** Declares a route under `/v1/banks/{bank}` that reads a bank. An unknown bank answers 404. */
export function bankRoute<
  Params extends Shape,
  Query,
  Body extends Content,
  Response extends Content,
>({
  handle,
  fromCluster,
  ...heading
}: Heading<Params, Query, Body, Response> & {
  readonly handle: (
    bank: BankJournal,
    call: Call<Values<Params>, Query, Received<Body>>,
  ) => Answer<Response>;
  /** Answers while this node's journal is behind. Without it, or with nothing from it: 503. */
  readonly fromCluster?: (
    shared: SharedReads,
    call: Call<Values<Params> & { readonly bank: string }, Query>,
  ) => Promise<NoInfer<Sent<Response>> | undefined> | undefined;
}): Route {
  type BankCall = Call<Values<Params> & { readonly bank: string }, Query, Received<Body>>;
  const answer = async (call: BankCall): Promise<unknown> => {
    const id = call.params.bank;
    const holdings = call.use(Holdings);
    if (!holdings.isCurrent(id)) {
      const shared = holdings.shared && (await fromCluster?.(holdings.shared, call));
      if (shared === undefined) throw notHeldHere(id);
      return shared;
    }
    const journal = call.use(Journal);
    if (!journal.banks().includes(id))
      throw new HttpProblem(404, `Bank ${quoted(id)} has no events.`);
    return handle(journal.bank(id), call);
  };
  return {
    ...heading,
    path: `${BANK_PATH}${heading.path}`,
    params: { bank: bankId, ...heading.params },
    handle: answer as Route['handle'],
  };
}
