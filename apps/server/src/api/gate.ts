import { hasBank, hasRole } from '@veghe/access';
import { type Role } from '@veghe/api-contract';
import { counted, quoted } from '@veghe/values';
import { type FastifyInstance, type FastifyReply } from 'fastify';
import { type Authenticator, type Credential } from '../access/authenticator';
import { isFromOwnPage } from '../access/session-cookie';
import { type ApiLimits } from './api-limits';
import { HttpProblem } from './problems';

type Limiter = ReturnType<FastifyInstance['createRateLimit']>;

const MINUTE = 60_000;

async function spend(limiter: Limiter, reply: FastifyReply): Promise<void> {
  const verdict = await limiter(reply.request);
  if (verdict.isAllowed || !verdict.isExceeded) return;
  reply.header('retry-after', verdict.ttlInSeconds);
  throw new HttpProblem(429, `The limit is ${counted(verdict.max, 'request')} a minute.`);
}

/** Decides who gets in, before a byte of the body is read. */
export class Gate {
  private readonly credentials = new WeakMap<object, Credential>();
  private readonly byAddress: Limiter;
  private readonly byCaller: Limiter;

  constructor(
    server: FastifyInstance,
    private readonly authenticator: Authenticator,
    limits: ApiLimits,
  ) {
    this.byAddress = server.createRateLimit({
      max: limits.anonymousRequestsPerMinute,
      timeWindow: MINUTE,
    });
    this.byCaller = server.createRateLimit({
      max: limits.requestsPerMinute,
      timeWindow: MINUTE,
      keyGenerator: (request) => this.credentialOf(request).caller.actor,
    });
  }

  /** Counted apart, so that a stranger at the same address cannot lock a caller out. */
  admitAnyone(reply: FastifyReply): Promise<void> {
    return spend(this.byAddress, reply);
  }

  async admit(role: Role, reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const credential = await this.authenticator
      .credentialOf(request)
      .catch(async (error: unknown) => {
        await this.admitAnyone(reply);
        throw error;
      });
    if (credential === undefined) {
      await this.admitAnyone(reply);
      throw new HttpProblem(
        401,
        'Send a valid token as "Authorization: Bearer TOKEN", or sign in.',
      );
    }
    const { caller, isCookie } = credential;
    if (isCookie && !isFromOwnPage(request)) {
      throw new HttpProblem(403, "The session is good only on Veghe's own page.");
    }
    this.credentials.set(request, credential);
    await spend(this.byCaller, reply);

    if (!hasRole(caller, role)) throw new HttpProblem(403, `This needs the role "${role}".`);
    const { bank } = request.params as { bank?: string };
    if (bank !== undefined && !hasBank(caller, bank)) {
      throw new HttpProblem(403, `The caller has no access to bank ${quoted(bank)}.`);
    }
  }

  credentialOf(request: object): Credential {
    const credential = this.credentials.get(request);
    if (credential === undefined) throw new Error('The request has not passed the gate');
    return credential;
  }
}
