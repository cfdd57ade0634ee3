import { type Day, Decimal, sum } from '@veghe/values';
import { type Draft, draft, millions, money } from './draft';
import { type LoanBook } from './loan-book';
import { type Random } from './random';
import { type RateBoard } from './rates';
import { ReserveDesk } from './reserve-desk';
import { EQUITY, SUBORDINATED_DEBT } from './setup';
import { type Story } from './story';
import { type TradingDesk } from './trading-desk';

interface Balance {
  readonly account: string;
  readonly currency: string;
  amount: Decimal;
}

/** Account, currency, and millions of MDL. Deposits in a currency with no rate become MDL. */
const DEPOSITS: readonly (readonly [string, string, number])[] = [
  ['2224', 'MDL', 1500],
  ['2225', 'MDL', 900],
  ['2374', 'MDL', 1450],
  ['2391', 'MDL', 260],
  ['2224', 'EUR', 820],
  ['2374', 'EUR', 930],
  ['2224', 'USD', 330],
  ['2374', 'USD', 290],
  ['2224', 'GBP', 22],
  ['2224', 'RON', 16],
];

/** The reserve base that each currency's deposits enter. */
const RESERVE_CURRENCY: Readonly<Record<string, string>> = {
  MDL: 'MDL',
  RON: 'MDL',
  USD: 'USD',
  EUR: 'EUR',
  GBP: 'EUR',
};

/** The open position that the desk aims at, in millions of MDL. */
const OPEN_POSITIONS: Readonly<Record<string, number>> = { EUR: 42, USD: -24, GBP: 2, RON: 3 };

const ASSETS = {
  cash: { account: '1001', exposure: { kind: 'cash' } },
  loro: { account: '1031', exposure: { kind: 'required-reserve', counterparty: 'nbm' } },
  fxReserve: { account: '1034', exposure: { kind: 'required-reserve', counterparty: 'nbm' } },
  nostro: { account: '1032', exposure: { kind: 'placement', counterparty: 'bank-de' } },
  bills: { account: '1201', exposure: { kind: 'security', counterparty: 'minfin' } },
  premises: { account: '1601', exposure: { kind: 'fixed-asset' } },
  loans: { account: '1231', exposure: undefined },
  tradingBook: { account: '1151', exposure: undefined },
} as const;

type Assets = Partial<Record<keyof typeof ASSETS, Decimal>>;

const MISTYPED_BY = millions(180);
const GRAMS_OF_GOLD = new Decimal(1200);

function reported({ account, currency, amount }: Balance): Draft {
  return draft('balance.reported', { account, currency, amount: money(amount) });
}

/** The ledger, which balances, and the exposures of the assets that are no loans. */
export class BalanceSheet {
  private readonly deposits: Balance[];
  private readonly desk: ReserveDesk;
  private readonly positions = new Map(
    Object.entries(OPEN_POSITIONS).map(([code, size]) => [code, millions(size)]),
  );
  private corrected: Draft | undefined;

  constructor(
    private readonly story: Story,
    private readonly random: Random,
    private readonly rates: RateBoard,
    private readonly books: { readonly loans: LoanBook; readonly trading: TradingDesk },
  ) {
    this.desk = new ReserveDesk(story, random);
    this.deposits = DEPOSITS.map(([account, wanted, size], index) => {
      const currency = rates.has(wanted) ? wanted : 'MDL';
      return {
        account: currency === wanted ? account : `${account}${index}`,
        currency,
        amount: rates.fromMdl(millions(size), currency),
      };
    });
  }

  /** Called on every calendar day, as days off count for the reserve base. */
  noteBases(day: Day): void {
    for (const target of ['MDL', 'USD', 'EUR'].filter((code) => this.rates.has(code))) {
      const reservable = this.deposits.filter(
        ({ account, currency }) => account !== '2391' && RESERVE_CURRENCY[currency] === target,
      );
      this.desk.noteBase(day, target, this.rates.fromMdl(this.inMdl(reservable), target));
    }
  }

  work(day: Day): Draft[] {
    for (const deposit of this.deposits)
      deposit.amount = this.random.moved(deposit.amount, -55, 62);
    this.noteBases(day);
    const funding = [
      { account: '2031', currency: 'MDL', amount: this.random.moved(millions(70), -3000, 3000) },
      { account: '2801', currency: 'MDL', amount: SUBORDINATED_DEBT },
      { account: '3001', currency: 'MDL', amount: EQUITY },
    ];
    const assets = this.assetsOn(day, this.inMdl([...this.deposits, ...funding]));
    return [
      ...this.depositsAsTyped(day).map(reported),
      ...funding.map(reported),
      ...[...assets].flatMap(([currency, held]) => this.reportAssets(currency, held)),
    ];
  }

  /** The right balance for the day that was mistyped. */
  correction(): Draft | undefined {
    return this.corrected;
  }

  private depositsAsTyped(day: Day): Balance[] {
    const [first, ...others] = this.deposits;
    if (day !== this.story.mistake || first === undefined) return this.deposits;
    this.corrected = reported(first);
    return [{ ...first, amount: first.amount.minus(MISTYPED_BY) }, ...others];
  }

  /** Each foreign currency's Nostro account closes its position, and treasury bills the whole sheet. */
  private assetsOn(day: Day, total: Decimal): Map<string, Assets> {
    const assets = new Map<string, Assets>();
    for (const [currency, aim] of this.positions) {
      if (!this.rates.has(currency)) continue;
      const owed = sum(
        this.deposits.filter((each) => each.currency === currency).map(({ amount }) => amount),
      );
      const held: Assets = {
        ...this.bookedIn(currency),
        cash: owed.times('0.05').toDecimalPlaces(2),
      };
      if (RESERVE_CURRENCY[currency] === currency)
        held.fxReserve = this.desk.deposit(day, currency);
      const position = this.rates.fromMdl(this.random.moved(aim, -2500, 2500), currency);
      const covered = owed.plus(position).minus(this.books.trading.forwardPosition(currency));
      assets.set(currency, { ...held, nostro: covered.minus(sum(Object.values(held))) });
    }
    if (this.rates.has('XAU')) assets.set('XAU', { cash: GRAMS_OF_GOLD });
    const lei: Assets = {
      ...this.bookedIn('MDL'),
      cash: this.random.moved(millions(290), -800, 800),
      loro: this.desk.loro(day),
      premises: millions(235),
    };
    assets.set('MDL', lei);
    const placed = sum(
      [...assets].map(([currency, held]) => this.rates.toMdl(sum(Object.values(held)), currency)),
    );
    lei.bills = total.minus(placed);
    return assets;
  }

  private bookedIn(currency: string): Assets {
    return {
      loans: this.books.loans.carryingAmount(currency),
      tradingBook: this.books.trading.marketValue(currency),
    };
  }

  private reportAssets(currency: string, held: Assets): Draft[] {
    return Object.entries(held).flatMap(([name, amount]) => {
      const { account, exposure } = ASSETS[name as keyof typeof ASSETS];
      if (amount.isZero()) return [];
      const balance = reported({ account, currency, amount });
      if (exposure === undefined) return [balance];
      const id = `${name}-${currency}`;
      return [
        balance,
        draft('exposure.reported', { exposure: id, ...exposure, currency, amount: money(amount) }),
      ];
    });
  }

  private inMdl(balances: readonly Balance[]): Decimal {
    return sum(balances.map(({ amount, currency }) => this.rates.toMdl(amount, currency)));
  }
}
