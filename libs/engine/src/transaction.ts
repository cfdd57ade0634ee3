import { type BankEvent } from '@veghe/events';
import { type DayRange, type JournalPosition } from '@veghe/figures';
import { type Day, earlier, getOrCreate } from '@veghe/values';
import { type Admission, type AdmissionOptions, type BankEngine } from './bank-engine';
import { awaitingRestatement } from './progress';

/** What one transaction did to one bank. */
export interface BankReceipt {
  readonly bank: string;
  readonly appended: number;
  readonly duplicates: number;
  readonly closed: readonly Day[];
  readonly restated: readonly Day[];
  readonly journal: JournalPosition;
  readonly awaitingRestatement?: DayRange;
}

interface Tally {
  readonly engine: BankEngine;
  /** The head when the transaction began. After a rollback, another process may move it at once. */
  readonly began: number;
  /** Of the events that were appended. */
  earliest?: Day;
  appended: number;
  duplicates: number;
  readonly closed: Set<Day>;
  readonly restated: Set<Day>;
}

/** Events on their way into the journal. They become durable together, or not at all. */
export class Transaction {
  private readonly tallies = new Map<string, Tally>();

  constructor(private readonly engineOf: (bank: string) => BankEngine) {}

  /** A refused event leaves no trace, so the caller may go on with the next. */
  admit(event: BankEvent, options: AdmissionOptions, body?: string): Admission {
    const tally = this.tallyOf(event.bank);
    const admission = tally.engine.admit(event, options, body);
    if (admission.outcome === 'duplicate') tally.duplicates += 1;
    if (admission.outcome !== 'appended') return admission;
    tally.appended += 1;
    tally.earliest = earlier(event.date, tally.earliest ?? event.date);
    if (admission.close !== undefined) {
      for (const day of admission.close.closed) tally.closed.add(day);
      for (const day of admission.close.restated) tally.restated.add(day);
    }
    return admission;
  }

  bank(id: string): BankEngine {
    return this.tallyOf(id).engine;
  }

  banks(): BankEngine[] {
    return [...this.tallies.values()].map(({ engine }) => engine);
  }

  /** After a rollback, takes out of the projections what they have seen of these events. */
  retract(): void {
    for (const { engine, began, earliest } of this.tallies.values()) {
      engine.reload();
      if (earliest !== undefined && engine.timeline.known > began)
        engine.timeline.retract(began, earliest);
    }
  }

  receipts(): BankReceipt[] {
    return [...this.tallies].map(([bank, { engine, appended, duplicates, closed, restated }]) => ({
      bank,
      appended,
      duplicates,
      closed: [...closed].sort(),
      restated: [...restated].sort(),
      journal: engine.records.entries.head(),
      awaitingRestatement: awaitingRestatement(engine.progress),
    }));
  }

  private tallyOf(bank: string): Tally {
    return getOrCreate(this.tallies, bank, () => {
      const engine = this.engineOf(bank);
      return {
        engine,
        began: engine.records.entries.head().seq,
        appended: 0,
        duplicates: 0,
        closed: new Set<Day>(),
        restated: new Set<Day>(),
      };
    });
  }
}
