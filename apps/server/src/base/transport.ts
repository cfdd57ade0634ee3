import { Catch, type RpcExceptionFilter } from '@nestjs/common';
import { type CustomTransportStrategy, Server } from '@nestjs/microservices';
import { isObservable, lastValueFrom, type Observable, throwError } from 'rxjs';

/** Nest would turn a consumer's error into "Internal server error", and log it away. */
@Catch()
export class PassErrorsOn implements RpcExceptionFilter {
  catch(error: unknown): Observable<never> {
    return throwError(() => error);
  }
}

/**
 * Hands whole batches to `@EventPattern` consumers. Unlike Nest's own transports it waits for the
 * consumer and reports its failure, so that nothing is acknowledged before it is stored.
 */
export class BatchTransport extends Server implements CustomTransportStrategy {
  constructor(transportId: symbol) {
    super();
    this.setTransportId(transportId);
  }

  async dispatch(pattern: string, batch: unknown, context?: unknown): Promise<void> {
    const handler = this.getHandlerByPattern(pattern);
    if (handler === null) throw new Error(`No consumer takes "${pattern}"`);
    const result: unknown = await handler(batch, context);
    if (isObservable(result)) await lastValueFrom(result, { defaultValue: undefined });
  }

  listen(onListening: () => void): void {
    onListening();
  }

  close(): void | Promise<void> {}

  on(): never {
    throw new Error('This transport emits no events');
  }

  unwrap(): never {
    throw new Error('This transport lends out no client');
  }
}
