import { Injectable } from '@nestjs/common';
import { type BankReceipt, Engine, Intake } from '@veghe/engine';
import { Journal } from '@veghe/journal';
import { type Outgoing, rehearse } from '@veghe/topics';
import { Refusal } from '@veghe/values';
import { type OperationName, OPERATIONS } from '../operations';
import { type Submission } from '../submissions';
import { type Activity, type Delivery, noActivity } from './delivery';
import { FeedTransport } from './feed-transport';
import { candidatesOf } from './read-input';
import { TopicFollower } from './topic-follower';

const NO_EVENTS = 'There were no events to append.';

/** What the main thread can call. */
@Injectable()
export class EngineHost {
  constructor(
    private readonly engine: Engine,
    private readonly journal: Journal,
    private readonly feeds: FeedTransport,
    readonly follower: TopicFollower,
  ) {}

  async ingest(
    submission: Submission,
  ): Promise<{ receipt: BankReceipt; notes: string[]; activity: Activity }> {
    const { actor, bank } = submission;
    const origin = { actor, onlyBank: bank, receivedAt: new Date(), today: this.engine.today() };
    const [activity, notes] = [noActivity(bank), [] as string[]];
    const [receipt] = await this.engine.write(async (transaction) => {
      const intake = new Intake(transaction, origin);
      const delivery: Delivery = { activity, admit: (run) => intake.take(run) };
      for await (const batch of candidatesOf(submission, notes, this.journal)) {
        await this.feeds.deliver(batch, delivery);
      }
      intake.finish();
    });
    if (receipt === undefined) throw new Refusal(NO_EVENTS);
    return { receipt, notes, activity };
  }

  /** Refuses what `ingest` would, and else returns the events for publishing. */
  async rehearse(submission: Submission): Promise<{ events: Outgoing[]; notes: string[] }> {
    const { engine, journal } = this;
    const [events, notes] = [[] as Outgoing[], [] as string[]];
    const options = { actor: submission.actor, onlyBank: submission.bank };
    const candidates = candidatesOf(submission, notes);
    await rehearse({ engine, journal }, candidates, options, (event) => events.push(event));
    if (events.length === 0) throw new Refusal(NO_EVENTS);
    return { events, notes };
  }

  run(name: OperationName, parameters: readonly unknown[]): unknown {
    return Reflect.apply(OPERATIONS[name], undefined, [this.engine, ...parameters]);
  }

  close(): void {
    this.journal.close();
  }
}
