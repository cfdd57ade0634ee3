import {
  AssignerProtocol,
  type PartitionAssigner,
  type PartitionMetadata,
  Partitioners,
} from 'kafkajs';

const partitioner = Partitioners.DefaultPartitioner();

/** The partition that Java's producer chooses for this key, by murmur2. */
export function partitionOf(key: string, partitions: number): number {
  const partitionMetadata = Array.from({ length: partitions }, () => ({}) as PartitionMetadata);
  return partitioner({ topic: '', partitionMetadata, message: { key, value: null } });
}

/** Gives every partition to one member. The others stand by. */
export const allToOne: PartitionAssigner = ({ cluster }) => {
  const [name, version, userData] = ['VegheAllToOne', 0, Buffer.alloc(0)];
  const partitionsOf = (topic: string): number[] =>
    cluster.findTopicPartitionMetadata(topic).map(({ partitionId }) => partitionId);
  return {
    name,
    version,
    protocol: ({ topics }) => ({
      name,
      metadata: AssignerProtocol.MemberMetadata.encode({ version, topics, userData }),
    }),
    assign: ({ members, topics }) => {
      const all = Object.fromEntries(topics.map((topic) => [topic, partitionsOf(topic)]));
      const memberIds = members.map(({ memberId }) => memberId).sort();
      return Promise.resolve(
        memberIds.map((memberId, index) => ({
          memberId,
          memberAssignment: AssignerProtocol.MemberAssignment.encode({
            version,
            assignment: index === 0 ? all : {},
            userData,
          }),
        })),
      );
    },
  };
};
