import { type Engine } from '@veghe/engine';
import { businessDayAt } from '@veghe/values';
import { clockConditions, type Deadlines } from './conditions';

/** Looks under the write lock, as the event that was missing may have come in the meantime. */
export async function observeClock(
  engine: Engine,
  bank: string,
  deadlines: Deadlines,
  now: Date,
): Promise<void> {
  await engine.write((transaction) => {
    const live = transaction.bank(bank);
    live.observeClock(businessDayAt(now), clockConditions(live.records, deadlines, now));
  });
}
