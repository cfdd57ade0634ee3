import { type Candidate, type EventData } from '@veghe/events';
import { decimal, groupBy, quoted, sortedBy, sum } from '@veghe/values';

/** Far more than a chart of accounts has. Memory must not follow a file of client accounts. */
const MAX_ROWS = 50_000;

/** With one, equal balances may be chance. */
const LEAST_CHILDREN = 2;

interface Row extends Pick<Candidate, 'file' | 'line'> {
  readonly sheet: string;
  readonly data: EventData<'balance.reported'>;
}

/** In account order, an account's sub-accounts follow it directly. */
function leavesUnder(rows: readonly Row[], index: number): Row[] {
  const isParentOf = (parent?: Row, child?: Row): boolean =>
    parent !== undefined && child?.data.account.startsWith(parent.data.account) === true;
  const leaves: Row[] = [];
  for (let at = index + 1; isParentOf(rows[index], rows[at]); at += 1) {
    if (!isParentOf(rows[at], rows[at + 1])) leaves.push(rows[at] as Row);
  }
  return leaves;
}

/** A trial balance often lists a parent above its sub-accounts, which would count them twice. */
export class ParentAccounts {
  private readonly rows: Row[] = [];

  note({ event, file, line }: Candidate): void {
    if (event?.type !== 'balance.reported' || this.rows.length >= MAX_ROWS) return;
    const { bank, date, data } = event;
    this.rows.push({ sheet: `${bank} ${date} ${data.currency}`, data, file, line });
  }

  faults(): Candidate[] {
    return [...groupBy(this.rows, ({ sheet }) => sheet).values()].flatMap((unsorted) => {
      const rows = sortedBy(unsorted, ({ data }) => data.account);
      return rows.flatMap(({ data: { account, amount }, file, line }, index) => {
        const leaves = leavesUnder(rows, index);
        if (leaves.length < LEAST_CHILDREN || decimal(amount).isZero()) return [];
        if (!sum(leaves.map(({ data }) => decimal(data.amount))).eq(amount)) return [];
        const cause = `account ${quoted(account)} is the sum of its sub-accounts, which would count twice. Export the lowest level only`;
        return [{ faults: [{ cause }], file, line }];
      });
    });
  }
}
