import { type Entry } from '@veghe/events';
import { type ReadonlyTable } from '@veghe/state';
import { type Currency, type Decimal, Gap, getOrCreate, groupBy, ZERO } from '@veghe/values';

export interface Balance {
  readonly account: string;
  readonly currency: Currency;
  readonly amount: Decimal;
  /** The latest journal entries that made it. */
  readonly entries: readonly number[];
}

type Definition = Entry<'account.defined'>;

interface Group {
  readonly definition: Definition;
  readonly currency: Currency;
  total: Decimal;
  accounts: number;
}

/** Running totals for each definition and currency, so that a figure need not visit every account. */
export class BalanceGroups {
  private readonly groups = new Map<string, Group>();
  private readonly unplaced = new Map<string, Balance>();
  private isStale = true;

  constructor(
    private readonly definitions: ReadonlyTable<Definition>,
    private readonly balances: ReadonlyTable<Balance>,
  ) {
    definitions.watch(() => {
      this.isStale = true;
    });
    balances.watch((key, before, after) => {
      if (this.isStale) return;
      if (before !== undefined) this.count(key, before, -1);
      if (after !== undefined) this.count(key, after, 1);
    });
  }

  definitionOf(account: string): Definition | undefined {
    for (let length = account.length; length > 0; length -= 1) {
      const definition = this.definitions.get(account.slice(0, length));
      if (definition !== undefined) return definition;
    }
    return undefined;
  }

  all(): Iterable<Readonly<Group>> {
    this.refresh();
    return this.groups.values();
  }

  undefinedAccounts(): Map<Currency, Gap> {
    this.refresh();
    const gaps = new Map<Currency, Gap>();
    for (const [currency, balances] of groupBy(this.unplaced.values(), (each) => each.currency)) {
      const causes = balances.map(({ account }) => ({
        subject: `account:${account}`,
        message: `Account "${account}" has a balance but no definition: send account.defined.`,
        raisesAlert: true,
      }));
      gaps.set(currency, new Gap(causes));
    }
    return gaps;
  }

  private refresh(): void {
    if (!this.isStale) return;
    this.groups.clear();
    this.unplaced.clear();
    for (const [key, balance] of this.balances.entries()) this.count(key, balance, 1);
    this.isStale = false;
  }

  private count(key: string, balance: Balance, sign: 1 | -1): void {
    const { currency, amount } = balance;
    const definition = this.definitionOf(balance.account);
    if (definition === undefined) {
      if (sign === 1) this.unplaced.set(key, balance);
      else this.unplaced.delete(key);
      return;
    }
    const groupKey = `${currency} ${definition.data.account}`;
    const group = getOrCreate(this.groups, groupKey, () => ({
      definition,
      currency,
      total: ZERO,
      accounts: 0,
    }));
    group.total = sign === 1 ? group.total.plus(amount) : group.total.minus(amount);
    group.accounts += sign;
    if (group.accounts === 0) this.groups.delete(groupKey);
  }
}
