import { type Batch, type Broker, type Group, GroupConsumer, type GroupReader } from '@veghe/kafka';
import { CHANNELS } from '@veghe/topics';
import { BatchTransport } from '../base/transport';

/** The part of a microservice that follows its consumer group. Batches go to its controllers. */
export interface GroupMember extends Omit<GroupReader, 'take'> {
  readonly group: Group;
}

/** A batching kafkajs transport. A pattern is a topic's name without the prefix. */
export class KafkaTransport extends BatchTransport {
  readonly consumer: GroupConsumer;

  constructor(
    transportId: symbol,
    private readonly broker: Broker,
    private readonly member: GroupMember,
    private readonly onFailure: (error: Error) => void,
  ) {
    super(transportId);
    this.consumer = new GroupConsumer(broker, member.group);
  }

  override listen(onListening: () => void): void {
    this.consumer
      .run({
        begin: (shares) => this.member.begin(shares),
        onStopped: (share) => this.member.onStopped(share),
        take: (batch) => this.dispatch(this.patternOf(batch), batch),
      })
      .catch(this.onFailure);
    onListening();
  }

  override close(): Promise<void> {
    return this.consumer.stop();
  }

  private patternOf({ share: { topic } }: Batch): string {
    return CHANNELS.find((channel) => this.broker.topics[channel] === topic) ?? topic;
  }
}
