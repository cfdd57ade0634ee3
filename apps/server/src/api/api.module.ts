import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fastifyHelmet, { type FastifyHelmetOptions } from '@fastify/helmet';
import fastifyRateLimit from '@fastify/rate-limit';
import { Module, type OnModuleInit, type Type } from '@nestjs/common';
import { APP_FILTER, HttpAdapterHost, ModuleRef } from '@nestjs/core';
import { AccessStore } from '@veghe/access';
import { type FastifyInstance } from 'fastify';
import { AccessModule } from '../access/access.module';
import { Authenticator } from '../access/authenticator';
import { ClockModule } from '../delivery/clock/clock.module';
import { ApiLimits } from './api-limits';
import { Gate } from './gate';
import { Intake } from './intake';
import { mount } from './mount';
import { openApiOf } from './openapi';
import { serveDashboard, serveSignInLinks } from './pages';
import { Problems } from './problems';
import { type Call } from './route';
import { ROUTES } from './routes';
import { Streams } from './stream/streams';

const MANIFEST = require.resolve('veghe/package.json');

/** For a whole request to arrive. Fastify sets none, and a sender could dawdle for ever. */
const REQUEST_MILLISECONDS = 300_000;

const SELF = ["'self'"];
const NONE = ["'none'"];

const SECURITY_HEADERS: FastifyHelmetOptions = {
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: NONE,
      scriptSrc: SELF,
      styleSrc: SELF,
      fontSrc: SELF,
      imgSrc: [...SELF, 'data:'],
      connectSrc: SELF,
      formAction: SELF,
      baseUri: NONE,
      frameAncestors: NONE,
    },
  },
  frameguard: { action: 'deny' },
  strictTransportSecurity: { includeSubDomains: false },
};

@Module({
  imports: [AccessModule, ClockModule],
  providers: [ApiLimits, Intake, Streams, Problems, { provide: APP_FILTER, useExisting: Problems }],
})
export class ApiModule implements OnModuleInit {
  constructor(
    private readonly host: HttpAdapterHost,
    private readonly providers: ModuleRef,
  ) {}

  async onModuleInit(): Promise<void> {
    const server = this.host.httpAdapter.getInstance<FastifyInstance>();
    server.server.requestTimeout = REQUEST_MILLISECONDS;
    await server.register(fastifyHelmet, SECURITY_HEADERS);
    await server.register((scope) => this.addRoutes(scope));
  }

  private readonly use: Call['use'] = (type) =>
    this.providers.get(type as Type<typeof type.prototype>, { strict: false });

  private async addRoutes(server: FastifyInstance): Promise<void> {
    const { use } = this;
    await server.register(fastifyRateLimit, { global: false });
    server.setErrorHandler((error, _request, reply) => use(Problems).answer(error, reply));
    // Every body arrives as bytes: `JSON.parse` would round an amount.
    server.removeAllContentTypeParsers();
    server.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) =>
      done(null, bytes),
    );

    const limits = use(ApiLimits);
    const gate = new Gate(server, use(Authenticator), limits);
    for (const route of ROUTES) mount(server, route, { gate, maxFileBytes: limits.bodyBytes, use });

    let document: string | undefined;
    server.get('/openapi.json', async (_request, reply) => {
      await gate.admitAnyone(reply);
      document ??= JSON.stringify(openApiOf(ROUTES, releaseNumber()));
      return reply.type('application/json').send(document);
    });
    serveSignInLinks(server, gate, use(AccessStore).sessions);
    await serveDashboard(server, join(dirname(MANIFEST), 'dist/dashboard'));
  }
}

function releaseNumber(): string {
  return (JSON.parse(readFileSync(MANIFEST, 'utf8')) as { version: string }).version;
}
