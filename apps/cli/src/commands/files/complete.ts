import { CompleteExtract, type ExtractCounts } from '@veghe/credit-risk';
import { type Transaction } from '@veghe/engine';
import { type BankEvent, type Candidate } from '@veghe/events';
import { counted, Refusal } from '@veghe/values';

const BATCH_EVENTS = 1000;

function extractFrom({ bank, date }: BankEvent, transaction: Transaction): CompleteExtract {
  const { records, timeline, progress } = transaction.bank(bank);
  const head = records.entries.head().seq;
  return new CompleteExtract(
    { bank, date },
    {
      head,
      lastDay: progress.lastBusinessDay,
      holds: (id) => records.entries.withId(id) !== undefined,
      bookOn: (day) => {
        timeline.seek(day, head);
        return timeline.model.credit.exposures;
      },
    },
  );
}

/** Takes the exposures in the files as a day's whole book, and passes on only what differs. */
export class WholeBook {
  private extract: CompleteExtract | undefined;
  /** A close must see the endings, which are known last. */
  private readonly closes: Candidate[] = [];
  private hasFaults = false;

  constructor(private readonly transaction: Transaction) {}

  get counts(): ExtractCounts | undefined {
    return this.extract?.counts;
  }

  async *differences(candidates: AsyncIterable<Candidate[]>): AsyncGenerator<Candidate[]> {
    for await (const batch of candidates) yield batch.flatMap((candidate) => this.take(candidate));
    if (this.hasFaults) return;
    if (this.extract === undefined) {
      throw new Refusal('--complete needs exposures: with none, it would end the whole book.');
    }
    const batch: Candidate[] = [];
    for (const event of this.extract.finish()) {
      if (batch.push({ event }) === BATCH_EVENTS) yield batch.splice(0);
    }
    yield [...batch, ...this.closes];
  }

  private take(candidate: Candidate): Candidate[] {
    const { event, file, line } = candidate;
    this.hasFaults ||= event === undefined;
    if (event?.type === 'day.closed') {
      this.closes.push(candidate);
      return [];
    }
    if (event?.type !== 'exposure.reported') return [candidate];
    this.extract ??= extractFrom(event, this.transaction);
    const taken = this.extract.take(event);
    if ('events' in taken) return taken.events.map((each) => ({ event: each, file, line }));
    this.hasFaults = true;
    return [{ faults: [taken.fault], file, line }];
  }
}

export function countsLine({ added, changed, unchanged, ended }: ExtractCounts): string {
  const exposures = counted(added + changed + unchanged + ended, 'exposure');
  const parts = Object.entries({ new: added, changed, unchanged, ended });
  return `${exposures}: ${parts.map(([what, count]) => counted(count, what, what)).join(', ')}.`;
}
