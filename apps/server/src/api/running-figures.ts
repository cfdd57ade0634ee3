import { runningDay } from '@veghe/engine';
import { type Status } from '@veghe/figures';
import { type BankJournal } from '@veghe/journal';
import { rulebookId } from '@veghe/rulebook';
import { businessDayAt } from '@veghe/values';

/** The stored running figures, unless an event, an upgrade or midnight has overtaken them. */
export function storedStatus(bank: BankJournal): Status | undefined {
  const stored = bank.snapshots.running();
  const isCurrent =
    stored?.journal.seq === bank.entries.head().seq &&
    stored.rulebook === rulebookId() &&
    stored.date === runningDay(bank.progress(), businessDayAt(new Date()));
  return isCurrent ? stored : undefined;
}
