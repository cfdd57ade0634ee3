import { addDays, addMonths, type Day, type Decimal, ONE, sum, weekdayOf } from '@veghe/values';
import { type Draft, draft, millions, money } from './draft';
import { type Random } from './random';
import { type RateBoard } from './rates';
import { type Story } from './story';

interface Forward {
  readonly currency: string;
  /** Negative where the bank sells the currency. */
  readonly amount: Decimal;
  readonly valueDate: Day;
}

const OPTION = 'euro-call';
const GREEKS = { delta: '0.5', gamma: '0.2', vega: '0.05', volatility: '0.08' };

const FORWARD_COUNTERPARTIES = ['winery', 'grain-trader', 'bank-de', 'bank-ro', 'bank-md'];

/** A few standing contracts that are valued daily, and a new FX forward every week. */
export class Derivatives {
  private readonly values = new Map<string, Decimal>();
  private forwards: Forward[] = [];
  private booked = 0;

  constructor(
    private readonly story: Story,
    private readonly random: Random,
    private readonly rates: RateBoard,
  ) {}

  open(day: Day): Draft[] {
    const swap = {
      kind: 'swap',
      currency: 'MDL',
      nextReset: addMonths(day, 3),
      resetMonths: 3,
      nettingSet: 'isda',
    };
    const inMonths = (months: number): Day => addMonths(this.story.last, months);
    const swaps = [
      {
        ...swap,
        trade: 'swap-trading',
        book: 'trading',
        counterparty: 'bank-md',
        notional: money(millions(40)),
        direction: 'pay-fixed',
        fixedRate: '0.068',
        maturity: inMonths(38),
      },
      {
        ...swap,
        trade: 'swap-hedge',
        book: 'banking',
        counterparty: 'bank-de',
        notional: money(millions(250)),
        direction: 'pay-fixed',
        fixedRate: '0.071',
        maturity: inMonths(64),
      },
    ];
    const fra = {
      kind: 'fra',
      currency: 'MDL',
      direction: 'receive-fixed',
      settlement: inMonths(3),
      maturity: inMonths(6),
    };
    const contracts = [
      ...swaps,
      {
        ...fra,
        trade: 'fra',
        book: 'trading',
        counterparty: 'bank-md',
        notional: money(millions(10)),
      },
    ];
    for (const { trade } of contracts) this.values.set(trade, millions(this.random.between(1, 3)));
    const repo = {
      trade: 'reverse-repo',
      book: 'banking',
      kind: 'repo',
      direction: 'reverse',
      counterparty: 'bank-md',
      instrument: 'gov-2y',
      quantity: money(millions(31)),
      currency: 'MDL',
      cash: money(millions(30)),
      maturity: inMonths(1),
    };
    return [...contracts, repo, ...this.option(inMonths(4))].map((data) =>
      draft('trade.booked', data),
    );
  }

  work(day: Day): Draft[] {
    this.forwards = this.forwards.filter(({ valueDate }) => valueDate > day);
    const valuations = [...this.values].map(([trade, value]) => {
      const next = this.random.moved(value, -300, 300);
      this.values.set(trade, next);
      return draft('trade.valued', {
        trade,
        value: money(next),
        ...(trade === OPTION ? GREEKS : {}),
      });
    });
    const currency = this.random.pick(['EUR', 'EUR', 'USD']);
    return weekdayOf(day) === 2 && this.rates.has(currency)
      ? [...valuations, this.forward(day, currency)]
      : valuations;
  }

  forwardPosition(currency: string): Decimal {
    return sum(
      this.forwards.filter((each) => each.currency === currency).map(({ amount }) => amount),
    );
  }

  private option(expiry: Day): object[] {
    if (!this.rates.has('EUR')) return [];
    this.values.set(OPTION, millions(1).div(4));
    const strike = money(this.rates.toMdl(ONE, 'EUR'));
    const terms = {
      kind: 'fx-option',
      currency: 'EUR',
      strikeCurrency: 'MDL',
      quantity: '300000',
      right: 'call',
      strike,
      expiry,
    };
    return [{ trade: OPTION, book: 'trading', counterparty: 'bank-ro', ...terms }];
  }

  private forward(day: Day, currency: string): Draft {
    const { random, rates } = this;
    const size = rates.fromMdl(millions(random.between(4, 12)), currency).toNearest(1000);
    const foreign = { currency, amount: money(size) };
    const lei = {
      currency: 'MDL',
      amount: money(random.moved(rates.toMdl(size, currency), 20, 90)),
    };
    const isBought = random.chance(50);
    const [buy, sell] = isBought ? [foreign, lei] : [lei, foreign];
    const valueDate = addDays(day, 7 * random.between(4, 12));
    const counterparty = random.pick(FORWARD_COUNTERPARTIES);
    this.forwards.push({ currency, amount: isBought ? size : size.neg(), valueDate });
    this.booked += 1;
    return draft('trade.booked', {
      trade: `forward-${this.booked}`,
      book: this.booked % 2 === 0 ? 'trading' : 'banking',
      kind: 'fx-forward',
      counterparty,
      buyCurrency: buy.currency,
      buyAmount: buy.amount,
      sellCurrency: sell.currency,
      sellAmount: sell.amount,
      valueDate,
      nettingSet: counterparty.startsWith('bank') ? 'isda' : undefined,
    });
  }
}
