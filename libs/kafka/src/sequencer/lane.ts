import { partitionOf } from '../client/partitioning';
import { type Share } from '../client/share';
import { type Accepted, type Arrival } from './arrival';

/** For each lane by name, the offset that it must reach before a close may pass. */
export type Barrier = ReadonlyMap<string, { readonly end: number }>;

export type Queued = Arrival & { readonly barrier?: Barrier };

/** What the sequencer leaves with its offset, for whichever sequencer comes next. */
interface Note {
  readonly journalPartitions: number;
  /** Left out where they are too many for a note. */
  readonly banks?: readonly string[];
}

/** Brokers take 4,096 by default. */
const MAX_NOTE_LENGTH = 4000;

function noteIn({ committed }: Share): Note | undefined {
  return committed?.note?.startsWith('{') ? (JSON.parse(committed.note) as Note) : undefined;
}

/** One inbound partition, and its messages that wait to be passed on. */
export class Lane {
  /** How many partitions the journal topic had when this one was last read. */
  readonly journalPartitions?: number;
  readonly banks: Set<string>;
  private readonly mayHoldAny: boolean;
  private queue: readonly Queued[] = [];
  private taken = 0;
  private readThrough: number;

  constructor(
    readonly share: Share,
    readonly isControl: boolean,
    private readonly partitionsOfTopic: number,
  ) {
    const note = noteIn(share);
    this.journalPartitions = note?.journalPartitions;
    this.banks = new Set(note?.banks);
    this.mayHoldAny = note !== undefined && note.banks === undefined;
    this.readThrough = share.position;
  }

  get head(): Queued | undefined {
    return this.queue[this.taken];
  }

  get waitingClose(): (Accepted & Queued) | undefined {
    const { head } = this;
    return head?.rejection === undefined && head?.isClose ? head : undefined;
  }

  get waiting(): number {
    return this.queue.length - this.taken;
  }

  /** All before this offset has been passed on. */
  get passedThrough(): number {
    return this.head?.offset ?? this.readThrough;
  }

  add(arrivals: readonly Queued[], next: number): void {
    for (const arrival of arrivals) if (!arrival.rejection) this.banks.add(arrival.bank);
    this.queue = this.queue.slice(this.taken).concat(arrivals);
    this.taken = 0;
    this.readThrough = next;
  }

  advance(): void {
    this.taken += 1;
    if (this.waiting === 0) [this.queue, this.taken] = [[], 0];
  }

  /** Clients hash keys in different ways, so a bank is also wherever it has been seen. */
  mayHold(bank: string): boolean {
    return (
      this.mayHoldAny ||
      this.banks.has(bank) ||
      partitionOf(bank, this.partitionsOfTopic) === this.share.partition
    );
  }

  commit(journalPartitions: number): void {
    if (this.passedThrough === this.share.committed?.offset) return;
    const full = JSON.stringify({ journalPartitions, banks: [...this.banks] } satisfies Note);
    const fits = !this.mayHoldAny && full.length <= MAX_NOTE_LENGTH;
    this.share.commit(this.passedThrough, fits ? full : JSON.stringify({ journalPartitions }));
  }
}
