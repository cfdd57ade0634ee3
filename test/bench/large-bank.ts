import { randomUUID } from 'node:crypto';
import { Random } from '@veghe/demo';
import { addDays, addMonths, type Day, parseDay } from '@veghe/values';

export interface Size {
  readonly exposures: number;
  readonly trades: number;
  readonly ledgerRows: number;
}

export const LARGE: Size = { exposures: 500_000, trades: 50_000, ledgerRows: 5000 };
export const FIRST_DAY = parseDay('2026-01-16');
export const BENCH_BANK = 'large';

type Draft = readonly [type: string, data: object];

const INSTRUMENTS = 300;
const DEALERS = 200;
const RATES = { EUR: 200_000, USD: 175_000, GBP: 230_000, RON: 39_000 };

/** Seeded but for its ids, which are random as a real feed's are. Two borrowers share three loans. */
export class LargeBank {
  private readonly random = new Random(9);

  constructor(private readonly size: Size) {}

  /** The opening file's lines, with the first close. */
  *opening(): Generator<string> {
    const parts = [
      this.setUp(),
      this.parties(),
      this.market(),
      this.ledger(),
      this.trades(),
      this.loans(1, 0),
    ];
    for (const part of parts) yield* this.lines(FIRST_DAY, part);
    yield* this.lines(FIRST_DAY, [['day.closed', {}]]);
  }

  /** New rates and prices, the ledger and 2% of the exposures. */
  *ordinaryDay(number: number, { closes = true } = {}): Generator<string> {
    const day = addDays(FIRST_DAY, number);
    for (const part of [this.market(), this.ledger(), this.loans(50, number % 50)])
      yield* this.lines(day, part);
    if (closes) yield* this.lines(day, [['day.closed', {}]]);
  }

  private *lines(date: Day, drafts: Iterable<Draft>): Generator<string> {
    for (const [type, data] of drafts)
      yield JSON.stringify({ id: randomUUID(), type, bank: BENCH_BANK, date, data });
  }

  private amount(lowest: number, highest: number): string {
    return `${this.random.between(lowest, highest)}.${this.random.between(10, 99)}`;
  }

  private maturity(): Day {
    return addDays(FIRST_DAY, this.random.between(400, 7000));
  }

  private *setUp(): Generator<Draft> {
    yield [
      'bank.configured',
      { otherConvertibleInto: 'EUR', convertibleCurrencies: ['USD', 'EUR', 'GBP'] },
    ];
    yield ['policy.set', { reserveRatioMdl: '0.2', reserveRatioFx: '0.29', baseRate: '0.05' }];
    yield ['account.defined', { account: '1', side: 'asset' }];
    yield ['account.defined', { account: '10', side: 'asset', role: 'loro' }];
    yield ['account.defined', { account: '11', side: 'asset', role: 'fx-reserve' }];
    yield ['account.defined', { account: '2', side: 'liability', reserve: 'base' }];
    yield ['country.rated', { country: 'MD', step: 5 }];
    yield ['country.rated', { country: 'DE', step: 1, equivalent: true }];
    yield ['own-funds.reported', { item: 'capital', amount: `${this.size.exposures * 60_000}` }];
    for (const year of [2023, 2024, 2025])
      yield ['income.reported', { year, amount: `${this.size.exposures * 9000}` }];
    for (let index = 0; index < INSTRUMENTS; index += 1) {
      const terms = {
        currency: index % 5 === 0 ? 'EUR' : 'MDL',
        issuer: index % 3 === 0 ? `dealer-${index % DEALERS}` : 'minfin',
      };
      yield [
        'instrument.defined',
        {
          instrument: `bond-${index}`,
          kind: 'bond',
          ...terms,
          maturity: this.maturity(),
          coupon: '0.07',
        },
      ];
    }
  }

  private *parties(): Generator<Draft> {
    yield [
      'counterparty.defined',
      { counterparty: 'minfin', kind: 'central-government', country: 'MD' },
    ];
    for (let index = 0; index < DEALERS; index += 1) {
      yield [
        'counterparty.defined',
        { counterparty: `dealer-${index}`, kind: 'bank', country: 'DE', step: 1 + (index % 3) },
      ];
    }
    for (let index = 0; index <= (this.size.exposures * 2) / 3; index += 1) {
      const group = index % 100 === 0 ? `group-${Math.floor(index / 400)}` : undefined;
      const kind =
        index % 10 === 0
          ? { kind: 'corporate', sme: index % 50 !== 0, group }
          : { kind: 'individual' };
      yield ['counterparty.defined', { counterparty: `client-${index}`, country: 'MD', ...kind }];
    }
  }

  private *market(): Generator<Draft> {
    for (const [currency, rate] of Object.entries(RATES)) {
      const digits = String(rate + this.random.between(-600, 600));
      yield ['fx-rate.published', { currency, rate: `${digits.slice(0, -4)}.${digits.slice(-4)}` }];
    }
    for (let index = 0; index < INSTRUMENTS; index += 1) {
      yield ['price.published', { instrument: `bond-${index}`, price: this.amount(98, 101) }];
    }
  }

  private *ledger(): Generator<Draft> {
    for (let index = 0; index < this.size.ledgerRows; index += 1) {
      const account = `${1 + (index % 2)}${Math.floor(index / 2) % 10}${index}`;
      const currency = ['MDL', 'MDL', 'MDL', 'MDL', 'MDL', 'EUR', 'USD'][index % 7];
      yield [
        'balance.reported',
        { account, currency, amount: this.amount(1e6, currency === 'MDL' ? 1e8 : 5e6) },
      ];
    }
  }

  /** Six in ten are securities, three FX forwards and one a swap. */
  private *trades(): Generator<Draft> {
    for (let index = 0; index < this.size.trades; index += 1) {
      const trade = `trade-${index}`;
      const contract = {
        trade,
        book: index % 20 < 10 ? 'trading' : 'banking',
        counterparty: `dealer-${this.random.between(0, DEALERS - 1)}`,
        nettingSet: 'isda',
      };
      if (index % 10 < 6) {
        const instrument = `bond-${this.random.between(0, INSTRUMENTS - 1)}`;
        const quantity = `${this.random.between(-80, 100) * 1000 + 100}`;
        yield [
          'trade.booked',
          {
            trade,
            book: 'trading',
            kind: 'security',
            instrument,
            quantity,
            price: this.amount(98, 101),
          },
        ];
      } else if (index % 10 < 9) {
        const legs = {
          buyCurrency: 'EUR',
          buyAmount: this.amount(9000, 9900),
          sellCurrency: 'MDL',
          sellAmount: this.amount(180_000, 199_000),
        };
        yield [
          'trade.booked',
          {
            ...contract,
            kind: 'fx-forward',
            ...legs,
            valueDate: addDays(FIRST_DAY, this.random.between(300, 900)),
          },
        ];
      } else {
        const terms = {
          currency: 'MDL',
          notional: this.amount(1e5, 1e6),
          direction: 'pay-fixed',
          fixedRate: '0.07',
          resetMonths: 6,
        };
        yield [
          'trade.booked',
          {
            ...contract,
            kind: 'swap',
            ...terms,
            maturity: this.maturity(),
            nextReset: addDays(FIRST_DAY, this.random.between(1, 180)),
          },
        ];
        yield ['trade.valued', { trade, value: this.amount(1, 9000) }];
      }
    }
  }

  /** One in eight is a mortgage, one in twenty-five is late, and half of the companies' are in euro. */
  private *loans(every: number, offset: number): Generator<Draft> {
    for (let index = offset; index < this.size.exposures; index += every) {
      const borrower = Math.floor((index * 2) / 3);
      const isCompany = borrower % 10 === 0;
      const isMortgage = !isCompany && index % 8 === 0;
      const currency = isCompany && index % 2 === 0 ? 'EUR' : 'MDL';
      const size = isMortgage || (isCompany && currency === 'MDL') ? 1_500_000 : 120_000;
      yield [
        'exposure.reported',
        {
          exposure: `loan-${index}`,
          kind: 'loan',
          counterparty: `client-${borrower}`,
          currency,
          amount: this.amount(size / 10, size),
          allowance: this.amount(size / 1000, size / 50),
          maturity: addMonths(FIRST_DAY, 14 + (index % 200)),
          daysPastDue: index % 25 === 0 ? this.random.between(1, 200) : 0,
          property: isMortgage ? { kind: 'residential', value: '1400000' } : undefined,
        },
      ];
    }
  }
}
