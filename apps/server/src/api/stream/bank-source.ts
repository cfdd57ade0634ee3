import { type Change, type Journal } from '@veghe/journal';
import { storedStatus } from '../running-figures';
import { frame } from './frames';
import { type Source } from './reader';

const CHANGES_AT_ONCE = 100;

/** What a bank's streams share, so that its figures are read and encoded once for all of them. */
export class BankSource implements Source {
  private latest: Buffer | undefined;

  constructor(
    private readonly journal: Journal,
    private readonly bank: string,
  ) {}

  changesAfter(number: number): Change[] {
    return this.journal.changes.after(number, CHANGES_AT_ONCE, this.bank);
  }

  status(): Buffer | undefined {
    return this.latest;
  }

  reload(): void {
    const status = this.journal.read(() => storedStatus(this.journal.bank(this.bank)));
    const encoded = status && Buffer.from(frame('status', status));
    if (encoded === undefined || !this.latest?.equals(encoded)) this.latest = encoded;
  }
}
