import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Queued, Receipt } from '@veghe/api-contract';
import type { BankEvent } from '@veghe/events';
import { type Input, Submissions } from '../engine';
import { ApiLimits } from './api-limits';
import { HttpProblem } from './problems';
import { type Call } from './route';

/** So many bodies of the largest size may wait for the engine. */
const WAITING_BODIES = 4;

/** What a waiting request costs beside its body. */
const REQUEST_BYTES = 16 * 1024;

type Sender = Pick<Call, 'caller' | 'reply'>;

/** Hands a caller's events to the engine under their name, and bounds what waits for it. */
@Injectable()
export class Intake {
  private waitingBytes = 0;

  constructor(
    private readonly submissions: Submissions,
    private readonly limits: ApiLimits,
  ) {}

  async submit(bank: string, input: Input, { caller, reply }: Sender): Promise<Receipt | Queued> {
    const cost = input.bytes.length + REQUEST_BYTES;
    if (this.waitingBytes + cost > WAITING_BODIES * this.limits.bodyBytes) {
      throw new HttpProblem(
        503,
        'Too much is waiting for the engine. Nothing was changed; try again.',
      );
    }
    this.waitingBytes += cost;
    try {
      const { actor, name: signer } = caller;
      const submitted = await this.submissions.submit({ bank, actor, signer, input });
      const notes = submitted.notes?.length ? submitted.notes : undefined;
      if (submitted.outcome === 'applied') return { ...submitted.receipt, notes };
      reply.status(202);
      return { bank, queued: submitted.events, notes };
    } finally {
      this.waitingBytes -= cost;
    }
  }

  /** Submits an event that the API makes for the caller. */
  submitEvent(event: Omit<BankEvent, 'id'>, sender: Sender): Promise<Receipt | Queued> {
    const bytes = Buffer.from(JSON.stringify({ id: `api-${randomUUID()}`, ...event }));
    return this.submit(event.bank, { name: 'request', bytes }, sender);
  }
}
