import { FEEDS } from '@veghe/fields';
import { type Rejection } from '@veghe/topics';
import { groupBy, Refusal } from '@veghe/values';
import { type Broker } from '../client/broker';
import { type Group } from '../client/membership';
import { type Batch, type GroupReader, type Share } from '../client/share';
import { sendRejections } from '../rejections';
import { type Accepted, type Arrival, arrivalOf } from './arrival';
import { type Barrier, Lane } from './lane';
import { merge } from './merge';
import { recordsOf } from './records';

/** A lane with more waiting than this is not fetched. Below it, no pause costs it time. */
const MAX_WAITING = 200;

/** A batch can unpack to 50,000 messages. Taken in slices, it holds up neither HTTP nor the engine. */
const SLICE = 2500;

function isClose(arrival: Arrival): arrival is Accepted {
  return !arrival.rejection && arrival.isClose;
}

/**
 * Merges the inbound topics into the journal topic. One sequencer reads every partition, as
 * producers differ in where they put a key, and a close must wait for all of its bank's events.
 */
export class Sequencer implements GroupReader {
  readonly group: Group;
  private lanes: readonly Lane[] = [];

  constructor(
    private readonly broker: Broker,
    private readonly journalPartitions: number,
    private readonly onRejected: (rejection: Rejection) => void,
  ) {
    const topics = FEEDS.map((feed) => broker.topics[feed]);
    this.group = { id: `${broker.settings.prefix}.sequencer`, topics, hasOneReader: true };
  }

  begin(shares: readonly Share[]): void {
    for (const share of shares) this.writeOffAcceptedLoss(share);
    this.lanes = [...groupBy(shares, ({ topic }) => topic)].flatMap(([topic, same]) =>
      same.map((share) => new Lane(share, topic === this.broker.topics.control, same.length)),
    );
    for (const { journalPartitions: before } of this.lanes) {
      if (before === undefined || before === this.journalPartitions) continue;
      throw new Refusal(
        `${this.broker.topics.journal} had ${before} partitions and now has ${this.journalPartitions}, which would split a bank's history. Move the banks to a new prefix with export and publish.`,
      );
    }
  }

  async take({ share, messages, next }: Batch): Promise<void> {
    let barrier: Barrier | undefined;
    let at = 0;
    do {
      const arrivals = messages.slice(at, at + SLICE).map((message) => arrivalOf(share, message));
      at += SLICE;
      if (arrivals.some(isClose)) barrier ??= await this.broker.extentsOf(this.group.topics);
      const queued = arrivals.map((each) => (isClose(each) ? { ...each, barrier } : each));
      this.laneOf(share)?.add(queued, messages[at]?.offset ?? next);
      await this.passOn();
    } while (at < messages.length);
  }

  async onStopped(share: Share): Promise<void> {
    const { name, stoppedBecause, extent } = share;
    this.broker.log.error(
      { partition: name, banks: [...(this.laneOf(share)?.banks ?? [])] },
      `${stoppedBecause} The banks of this partition are stopped. Have the lost events sent again, then restart with VEGHE_KAFKA_ACCEPT_LOSS=${name}:${extent.start}`,
    );
    await this.passOn();
  }

  private async passOn(): Promise<void> {
    const { broker, lanes, journalPartitions } = this;
    const passed = merge(lanes);
    const rejections = passed.flatMap(({ arrival }) => arrival.rejection ?? []);
    await broker.send(broker.topics.journal, recordsOf(passed, journalPartitions));
    await sendRejections(broker, rejections);
    rejections.forEach(this.onRejected);
    for (const lane of lanes) {
      lane.commit(journalPartitions);
      lane.share.setPaused(lane.waiting > MAX_WAITING);
    }
  }

  private writeOffAcceptedLoss(share: Share): void {
    const { name, position, extent } = share;
    const isLost = position < extent.start || position > extent.end;
    if (!isLost || (this.broker.settings.acceptedLosses.get(name) ?? -1) < extent.start) return;
    this.broker.log.warn({ partition: name, from: position, to: extent.start }, 'Accepted a loss');
    share.restartAt(extent.start);
  }

  private laneOf(share: Share): Lane | undefined {
    return this.lanes.find((lane) => lane.share === share);
  }
}
