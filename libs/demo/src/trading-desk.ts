import { addDays, addMonths, type Day, Decimal, sum } from '@veghe/values';
import { Derivatives } from './derivatives';
import { type Draft, draft, millions, money } from './draft';
import { type Random } from './random';
import { type RateBoard } from './rates';
import { type Story } from './story';

interface Line {
  readonly instrument: string;
  readonly currency: string;
  /** What a price is quoted for: 100 of face value, or one share. */
  readonly quotedPer: number;
  /** The quantity that the desk trades around. */
  readonly usual: Decimal;
  quantity: Decimal;
  price: Decimal;
}

/** Id, issuer, currency, months left after the story ends, coupon, and millions of MDL. */
const BONDS: readonly (readonly [string, string, string, number, string, number])[] = [
  ['gov-bill', 'minfin', 'MDL', 5, '0', 48],
  ['gov-2y', 'minfin', 'MDL', 20, '0.072', 62],
  ['gov-5y', 'minfin', 'MDL', 55, '0.078', 44],
  ['gov-floater', 'minfin', 'MDL', 30, '0.069', 22],
  ['municipal', 'municipality', 'MDL', 40, '0.085', 12],
  ['romania-eur', 'romania', 'EUR', 70, '0.0275', 28],
];

export class TradingDesk {
  private readonly lines: Line[] = [];
  private readonly derivatives: Derivatives;
  private trades = 0;

  constructor(
    private readonly story: Story,
    private readonly random: Random,
    private readonly rates: RateBoard,
  ) {
    this.derivatives = new Derivatives(story, random, rates);
  }

  open(day: Day): Draft[] {
    const definitions = BONDS.filter(([, , currency]) => this.rates.has(currency)).map(
      ([instrument, issuer, currency, months, coupon, size]) => {
        const usual = this.rates.fromMdl(millions(size), currency).toNearest(1000);
        this.lines.push({
          instrument,
          currency,
          quotedPer: 100,
          usual,
          quantity: new Decimal(0),
          price: new Decimal(coupon === '0' ? 94 : 100),
        });
        const floats =
          instrument === 'gov-floater' ? { nextReset: addDays(day, 50), resetMonths: 6 } : {};
        return {
          instrument,
          kind: 'bond',
          currency,
          issuer,
          maturity: addMonths(this.story.last, months),
          coupon,
          ...floats,
        };
      },
    );
    const shares = { instrument: 'winery-share', currency: 'MDL' };
    this.lines.push({
      ...shares,
      quotedPer: 1,
      usual: new Decimal(50_000),
      quantity: new Decimal(0),
      price: new Decimal(120),
    });
    return [
      ...[...definitions, { ...shares, kind: 'equity', issuer: 'winery', market: 'MD' }].map(
        (data) => draft('instrument.defined', data),
      ),
      ...this.lines.map((line) => this.trade(line, line.usual)),
      ...this.derivatives.open(day),
    ];
  }

  work(day: Day): Draft[] {
    return [
      ...this.lines.map((line) => this.reprice(line)),
      this.deal(),
      ...this.storyTrades(day),
      ...this.derivatives.work(day),
    ];
  }

  /** One price and one small trade. */
  tick(): Draft[] {
    return [this.reprice(this.random.pick(this.lines)), this.deal()];
  }

  marketValue(currency: string): Decimal {
    const held = this.lines.filter((line) => line.currency === currency);
    return sum(
      held.map(({ quantity, price, quotedPer }) => quantity.times(price).div(quotedPer)),
    ).toDecimalPlaces(2);
  }

  forwardPosition(currency: string): Decimal {
    return this.derivatives.forwardPosition(currency);
  }

  private reprice(line: Line): Draft {
    line.price =
      line.quotedPer === 1
        ? this.random.moved(line.price, -120, 125)
        : this.random.moved(line.price, -9, 10);
    return draft('price.published', { instrument: line.instrument, price: money(line.price) });
  }

  /** The first line is kept for the story. */
  private deal(): Draft {
    const line = this.random.pick(this.lines.slice(1));
    const aim = this.random.moved(line.usual, -2000, 2000).toNearest(100);
    return this.trade(line, aim.eq(line.quantity) ? new Decimal(100) : aim.minus(line.quantity));
  }

  /** Bills are bought for a client's order, and the last lot comes in before the first goes out. */
  private storyTrades(day: Day): Draft[] {
    const [bills] = this.lines;
    if (bills === undefined) return [];
    if (day === this.story.buildUp) return [this.trade(bills, millions(105))];
    if (day !== this.story.breach) return [];
    return [this.trade(bills, millions(110)), this.trade(bills, bills.usual.minus(bills.quantity))];
  }

  private trade(line: Line, quantity: Decimal): Draft {
    this.trades += 1;
    line.quantity = line.quantity.plus(quantity);
    return draft('trade.booked', {
      trade: `security-${this.trades}`,
      book: 'trading',
      kind: 'security',
      instrument: line.instrument,
      quantity: quantity.toString(),
      price: money(line.price),
    });
  }
}
