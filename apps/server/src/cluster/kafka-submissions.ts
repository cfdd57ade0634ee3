import { Injectable } from '@nestjs/common';
import { Broker, needsOrder, publish } from '@veghe/kafka';
import { EngineThread, type Submission, type Submissions, type Submitted } from '../engine';

/** Tries a submission on this node's copy of the journal, and then sends it like any producer. */
@Injectable()
export class KafkaSubmissions implements Submissions {
  constructor(
    private readonly thread: EngineThread,
    private readonly broker: Broker,
  ) {}

  async submit(submission: Submission): Promise<Submitted> {
    const { events, notes } = await this.thread.call((host) => host.rehearse(submission));
    const isOrdered = events.some(needsOrder);
    await publish(this.broker, events, { actor: submission.actor, isOrdered });
    return { outcome: 'queued', events: events.length, notes };
  }
}
