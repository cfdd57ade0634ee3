import { type BankEvent, type Candidates, validateEvent } from '@veghe/events';
import { type Status } from '@veghe/figures';
import { businessDayAt, type Day, getOrCreate, Refusal } from '@veghe/values';
import { BankEngine } from './bank-engine';
import { admitAll, type IntakeOptions } from './intake';
import { type Records } from './records';
import { type BankReceipt, Transaction } from './transaction';

export interface WriteOptions {
  /**
   * Whether alerts and the running figures are brought up to date in the same transaction. A
   * consumer with a backlog turns this off, and refreshes each bank when it has caught up.
   */
  readonly refresh?: boolean;
}

export type IngestOptions = WriteOptions & Omit<IntakeOptions, 'receivedAt' | 'today'>;

/** The engine over one store of records, for any number of banks. It does one thing at a time. */
export class Engine {
  private readonly engines = new Map<string, BankEngine>();
  private isWriting = false;

  constructor(
    readonly records: Records,
    private readonly now: () => Date = () => new Date(),
  ) {}

  today(): Day {
    return businessDayAt(this.now());
  }

  /** Appends all of the events, or with a `Refusal` none. */
  ingest(candidates: Candidates, options: IngestOptions): Promise<BankReceipt[]> {
    const intake = { ...options, receivedAt: this.now(), today: this.today() };
    return this.write((transaction) => admitAll(candidates, transaction, intake), options);
  }

  /** Appends a `day.closed`. */
  async close(bank: string, date: Day, options: IngestOptions): Promise<BankReceipt[]> {
    const { records } = this;
    function* closeEvent(): Generator<ReturnType<typeof validateEvent>[]> {
      // Read under the write lock, so that no other close can take the same id.
      const id = `close-${date}-${records.bank(bank).entries.head().seq + 1}`;
      const type: BankEvent['type'] = 'day.closed';
      yield [validateEvent({ id, type, bank, date, data: {} })];
    }
    return this.ingest(closeEvent(), options);
  }

  /** Runs `work` in one durable transaction. If it throws, nothing was written. */
  async write(
    work: (transaction: Transaction) => void | Promise<void>,
    { refresh = true }: WriteOptions = {},
  ): Promise<BankReceipt[]> {
    this.assertIdle();
    this.records.begin();
    this.isWriting = true;
    const transaction = new Transaction((bank) => this.engineOf(bank));
    try {
      await work(transaction);
      for (const bank of transaction.banks()) {
        if (refresh) bank.refresh(this.today());
        bank.save();
      }
      const receipts = transaction.receipts();
      this.records.commit();
      return receipts;
    } catch (error) {
      this.records.rollback();
      // A refused file must not cost a large bank its loaded book. Anything else may have spoilt it.
      if (error instanceof Refusal) this.records.read(() => transaction.retract());
      else for (const { records } of transaction.banks()) this.release(records.bank);
      throw error;
    } finally {
      this.isWriting = false;
    }
  }

  status(bank: string, date?: Day): Status {
    return this.read(bank, (engine) => engine.status(this.today(), date));
  }

  /** Lends out a bank's live projections, on one consistent view of its records. */
  read<Result>(bank: string, work: (engine: BankEngine) => Result): Result {
    this.assertIdle();
    try {
      return this.records.read(() => work(this.engineOf(bank)));
    } catch (error) {
      if (!(error instanceof Refusal)) this.release(bank);
      throw error;
    }
  }

  /** Frees a bank's memory. Its next use loads a checkpoint. */
  release(bank: string): void {
    this.engines.delete(bank);
  }

  private engineOf(bank: string): BankEngine {
    const engine = getOrCreate(this.engines, bank, () => new BankEngine(this.records.bank(bank)));
    engine.reload();
    return engine;
  }

  private assertIdle(): void {
    if (this.isWriting) throw new Error('The engine is writing: await that before the next call');
  }
}
