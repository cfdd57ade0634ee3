import { HttpStatus, Inject, Injectable } from '@nestjs/common';
import { Broker, needsOrder, publish, PUBLISH_AGAIN } from '@veghe/kafka';
import { HttpProblem } from '../api/problems';
import { LOG, type Logger } from '../base';
import { EngineThread, type Submission, type Submissions, type Submitted } from '../engine';

/** Tries a submission on this node's copy of the journal, and then sends it like any producer. */
@Injectable()
export class KafkaSubmissions implements Submissions {
  constructor(
    private readonly thread: EngineThread,
    private readonly broker: Broker,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  async submit(submission: Submission): Promise<Submitted> {
    const { events, notes } = await this.thread.call((host) => host.rehearse(submission));
    const isOrdered = events.some(needsOrder);
    try {
      await publish(this.broker, events, { actor: submission.actor, isOrdered });
    } catch (err) {
      this.log.error({ err }, 'A submission could not be published');
      throw new HttpProblem(HttpStatus.SERVICE_UNAVAILABLE, PUBLISH_AGAIN);
    }
    return { outcome: 'queued', events: events.length, notes };
  }
}
