import { type Candidate, type Candidates } from '@veghe/events';
import { counted, type Fault, MAX_LISTED_FAULTS, quoted, Refusal } from '@veghe/values';
import { type AdmissionOptions } from './bank-engine';
import { type Transaction } from './transaction';

export interface IntakeOptions extends AdmissionOptions {
  /** Refuses the events of any other bank. */
  readonly onlyBank?: string;
  /** Told how many events have been read so far. */
  readonly onRead?: (count: number) => void;
}

type Admitter = Pick<Transaction, 'admit'>;

const NO_FAULTS: readonly Fault[] = [];

/** Admits candidates batch by batch. If any has a fault, it throws a refusal that lists the first. */
export class Intake {
  private readonly faults: Fault[] = [];
  private read = 0;

  constructor(
    private readonly transaction: Admitter,
    private readonly options: IntakeOptions,
  ) {}

  take(batch: readonly Candidate[]): void {
    for (const candidate of batch) {
      for (const fault of this.admit(candidate)) {
        this.faults.push({ file: candidate.file, line: candidate.line, ...fault });
      }
      if (this.faults.length > MAX_LISTED_FAULTS) this.finish();
    }
    this.read += batch.length;
    this.options.onRead?.(this.read);
  }

  finish(): void {
    const { length } = this.faults;
    if (length === 0) return;
    const found =
      length > MAX_LISTED_FAULTS
        ? `these are the first ${MAX_LISTED_FAULTS} faults`
        : counted(length, 'fault');
    throw new Refusal(
      `Refused, and nothing was changed: ${found}.`,
      this.faults.slice(0, MAX_LISTED_FAULTS),
    );
  }

  private admit({ event, faults, body }: Candidate): readonly Fault[] {
    if (event === undefined) return faults;
    const { onlyBank } = this.options;
    if (onlyBank !== undefined && event.bank !== onlyBank) {
      return [{ field: 'bank', cause: `must be ${quoted(onlyBank)}` }];
    }
    // After a fault the rest is read only for more faults, and a close would be wasted work.
    if (this.faults.length > 0 && event.type === 'day.closed') return NO_FAULTS;
    const admission = this.transaction.admit(event, this.options, body);
    return admission.outcome === 'refused' ? [admission.fault] : NO_FAULTS;
  }
}

export async function admitAll(
  candidates: Candidates,
  transaction: Admitter,
  options: IntakeOptions,
): Promise<void> {
  const intake = new Intake(transaction, options);
  for await (const batch of candidates) intake.take(batch);
  intake.finish();
}
