import { type BankReceipt, Engine, type Transaction } from '@veghe/engine';
import { Journal } from '@veghe/journal';
import { counted } from '@veghe/values';
import { using } from '../../data-folder';

/** Thrown to roll back a transaction that has gone well. */
class Rehearsed extends Error {
  constructor(readonly receipts: BankReceipt[]) {
    super('A dry run writes nothing');
  }
}

/** Does the work against the real journal, so that it meets the same refusals, and undoes it. */
export function rehearse(
  data: string,
  work: (transaction: Transaction, journal: Journal) => Promise<void>,
): Promise<BankReceipt[]> {
  return using(Journal.exists(data) ? Journal.open(data) : Journal.temporary(), async (journal) => {
    try {
      return await new Engine(journal).write(async (transaction) => {
        await work(transaction, journal);
        throw new Rehearsed(transaction.receipts());
      });
    } catch (error) {
      if (error instanceof Rehearsed) return error.receipts;
      throw error;
    }
  });
}

export function outlookLine({
  bank,
  appended,
  duplicates,
  awaitingRestatement,
}: BankReceipt): string {
  const skipped = duplicates > 0 ? `, and ${counted(duplicates, 'duplicate')} skipped` : '';
  const restated = awaitingRestatement
    ? ` Closed days from ${awaitingRestatement.from} would await restatement.`
    : '';
  return `${bank}: ${counted(appended, 'event')} would be appended${skipped}.${restated}`;
}
