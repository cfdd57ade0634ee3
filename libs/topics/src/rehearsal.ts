import {
  type Admission,
  admitAll,
  type Engine,
  type IngestOptions,
  type Transaction,
  whyOutOfSpan,
} from '@veghe/engine';
import { type BankEvent, type Candidates, feedOf } from '@veghe/events';
import { type Feed } from '@veghe/fields';
import { type Journal } from '@veghe/journal';
import { Refusal } from '@veghe/values';

/** A valid event on its way to a topic. */
export interface Outgoing {
  readonly bank: string;
  readonly feed: Feed;
  readonly text: string;
}

export function outgoing(event: BankEvent): Outgoing {
  return { bank: event.bank, feed: feedOf(event.type), text: JSON.stringify(event) };
}

/** Ends a rehearsal. It is a refusal, as the engine keeps its loaded books through those. */
const TAKEN_BACK = new Refusal('A rehearsal changes nothing.');

/**
 * Kafka cannot take a message back, so events are first tried on a journal, which stays as it was.
 * Refuses what `ingest` would, and else has passed every event to `keep`. Closes are not calculated.
 */
export async function rehearse(
  { engine, journal }: { readonly engine: Engine; readonly journal: Journal },
  candidates: Candidates,
  options: IngestOptions,
  keep: (event: Outgoing) => void,
): Promise<void> {
  const today = engine.today();
  const intake = { ...options, today, receivedAt: new Date() };
  const tryOn = (transaction: Transaction, event: BankEvent): Admission => {
    keep(outgoing(event));
    const wouldCalculate =
      feedOf(event.type) === 'control' && !journal.bank(event.bank).entries.withId(event.id);
    if (!wouldCalculate) return transaction.admit(event, intake);
    const cause = whyOutOfSpan(transaction.bank(event.bank).progress, event, today);
    return cause
      ? { outcome: 'refused', fault: { field: 'date', cause } }
      : { outcome: 'appended' };
  };
  try {
    await engine.write(async (transaction) => {
      await admitAll(candidates, { admit: (event) => tryOn(transaction, event) }, intake);
      throw TAKEN_BACK;
    });
  } catch (error) {
    if (error !== TAKEN_BACK) throw error;
  }
}
