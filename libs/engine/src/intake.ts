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

function faultsOf(
  { event, faults }: Candidate,
  transaction: Admitter,
  options: IntakeOptions,
  isDoomed: boolean,
): readonly Fault[] {
  if (event === undefined) return faults;
  if (options.onlyBank !== undefined && event.bank !== options.onlyBank) {
    return [{ field: 'bank', cause: `must be ${quoted(options.onlyBank)}` }];
  }
  // After a fault the rest is read only for more faults, and a close would be wasted work.
  if (isDoomed && event.type === 'day.closed') return NO_FAULTS;
  const admission = transaction.admit(event, options);
  return admission.outcome === 'refused' ? [admission.fault] : NO_FAULTS;
}

function refusalOf(faults: readonly Fault[]): Refusal {
  const found =
    faults.length > MAX_LISTED_FAULTS
      ? `these are the first ${MAX_LISTED_FAULTS} faults`
      : counted(faults.length, 'fault');
  return new Refusal(
    `Refused, and nothing was changed: ${found}.`,
    faults.slice(0, MAX_LISTED_FAULTS),
  );
}

/** Admits every candidate, or throws a refusal that lists the first faults. */
export async function admitAll(
  candidates: Candidates,
  transaction: Admitter,
  options: IntakeOptions,
): Promise<void> {
  const faults: Fault[] = [];
  let read = 0;
  for await (const batch of candidates) {
    for (const candidate of batch) {
      for (const fault of faultsOf(candidate, transaction, options, faults.length > 0)) {
        faults.push({ file: candidate.file, line: candidate.line, ...fault });
      }
      if (faults.length > MAX_LISTED_FAULTS) throw refusalOf(faults);
    }
    read += batch.length;
    options.onRead?.(read);
  }
  if (faults.length > 0) throw refusalOf(faults);
}
