import { type Entry, type EventData } from '@veghe/events';
import { type Figure, figure, sumOfParts } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type EntryTable, type Projection, type Table } from '@veghe/state';
import {
  type Currency,
  type Day,
  type Decimal,
  decimal,
  Gap,
  isGap,
  type Known,
  MDL,
  sortedBy,
  ZERO,
} from '@veghe/values';
import { type Balance, BalanceGroups } from './balance-groups';

export type AccountDefinition = EventData<'account.defined'>;

/** 1 adds an account's balances, -1 subtracts them, and 0 leaves them out. */
export type AccountSign = (definition: AccountDefinition) => 1 | -1 | 0;

export interface DefinedBalance extends Balance {
  readonly definition: AccountDefinition;
}

/** An account that is only ever moved would otherwise remember every movement. */
const REMEMBERED_MOVEMENTS = 20;

/** The general ledger's balances, carried forward from day to day. */
export class Ledger implements Projection {
  private readonly definitions: EntryTable<'account.defined'>;
  private readonly balances: Table<Balance>;
  private readonly beginning: Table<Day>;
  private readonly groups: BalanceGroups;

  constructor(private readonly reference: Reference) {
    const { store } = reference;
    this.definitions = store.entryTable<'account.defined'>('accounts', ({ data }) => data.account);
    this.balances = store.table('balances');
    this.beginning = store.table('ledger.beginning');
    this.groups = new BalanceGroups(this.definitions, this.balances);
  }

  /** The day of the first balance, or nothing while there is no ledger. */
  get firstDay(): Day | undefined {
    return this.beginning.get('day');
  }

  apply(entry: Entry): void {
    if (entry.type === 'account.defined') this.definitions.put(entry);
    else if (entry.type === 'balance.reported' || entry.type === 'balance.moved') this.post(entry);
  }

  /** Whether any account definition is of this kind. */
  defines(test: (definition: AccountDefinition) => boolean): boolean {
    return [...this.definitions.values()].some(({ data }) => test(data));
  }

  /** Each balance that is not zero and that a definition places, by account and then currency. */
  accounts(): DefinedBalance[] {
    const sorted = sortedBy(this.balances.values(), (each) => `${each.account}\0${each.currency}`);
    return sorted.flatMap((balance) => {
      const definition = this.groups.definitionOf(balance.account);
      if (definition === undefined) return [];
      return {
        ...balance,
        entries: [definition.seq, ...balance.entries],
        definition: definition.data,
      };
    });
  }

  /** The balances that no definition places, by currency. They could belong to any total. */
  undefinedAccounts(): Map<Currency, Gap> {
    return this.groups.undefinedAccounts();
  }

  /**
   * The chosen accounts' total in each currency, unconverted, with the accounts as its parts.
   * A currency with a balance on an undefined account is a gap.
   */
  totals(name: string, signOf: AccountSign): Map<Currency, Figure> {
    const amounts = new Map<Currency, Known<Decimal>>();
    for (const { definition, currency, total } of this.groups.all()) {
      const sign = signOf(definition.data);
      if (sign === 0) continue;
      const before = (amounts.get(currency) ?? ZERO) as Decimal;
      amounts.set(currency, sign === 1 ? before.plus(total) : before.minus(total));
    }
    for (const [currency, gap] of this.undefinedAccounts()) amounts.set(currency, gap);
    return new Map(
      sortedBy(amounts, ([currency]) => currency).map(([currency, amount]) => [
        currency,
        figure(`${name}, ${currency}`, currency, amount, () => ({
          formula: 'the sum of the accounts',
          parts: this.accountParts(currency, signOf),
        })),
      ]),
    );
  }

  /** The ledger's assets at the day's rates. */
  totalAssets(key: string): Figure {
    const totals = this.totals('assets', ({ side }) => (side === 'asset' ? 1 : 0));
    const parts = [...totals].map(([currency, total]) =>
      this.reference.rates.partInMdl(total, currency),
    );
    const total = sumOfParts(key, MDL, parts);
    if (this.firstDay !== undefined || isGap(total.value)) return total;
    return { ...total, value: NO_LEDGER };
  }

  private post({ type, data, date, seq }: Entry<'balance.reported' | 'balance.moved'>): void {
    if (this.firstDay === undefined) this.beginning.set('day', date);
    const { account, currency } = data;
    const key = `${currency} ${account}`;
    const before = type === 'balance.moved' ? this.balances.get(key) : undefined;
    const amount = before === undefined ? decimal(data.amount) : before.amount.plus(data.amount);
    const entries = [...(before?.entries.slice(1 - REMEMBERED_MOVEMENTS) ?? []), seq];
    if (amount.isZero()) this.balances.delete(key);
    else this.balances.set(key, { account, currency, amount, entries });
  }

  private accountParts(currency: Currency, signOf: AccountSign): Figure[] {
    return this.accounts().flatMap((balance) => {
      const sign = balance.currency === currency ? signOf(balance.definition) : 0;
      if (sign === 0) return [];
      return figure(`account ${balance.account}`, currency, balance.amount.times(sign), () => ({
        formula: `the balance${sign === 1 ? '' : ', subtracted'}, from its last report and up to ${REMEMBERED_MOVEMENTS} latest movements`,
        entries: balance.entries,
      }));
    });
  }
}

export const NO_LEDGER: Gap = Gap.awaited(
  'feed:ledger',
  'The ledger has no balance yet: send balance.reported.',
);
