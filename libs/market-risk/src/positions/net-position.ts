import { type Figure, figure, shown, type Working } from '@veghe/figures';
import { type Security } from '@veghe/trade-kinds';
import { type Net, type NetQuantity, type Pricing } from '@veghe/trades';
import { type Decimal, type Known, sortedBy, ZERO } from '@veghe/values';
import { cite, type Term } from '../calculation';

/** The bank's net position in one instrument, from all that leads to it (114/2018, item 36). */
export class NetPosition<Of extends Security = Security> implements Net<Of>, Term {
  quantity: Decimal = ZERO;
  atOwnPrices: Decimal = ZERO;
  unpriced = 0;
  private booked: NetQuantity | undefined;
  private readonly derived: (() => Figure)[] = [];

  /** `within` names the fund whose investments may not net with the bank's own positions. */
  constructor(
    private readonly pricing: Pricing,
    readonly instrument: Of,
    readonly within?: string,
  ) {}

  get name(): string {
    const { instrument } = this.instrument;
    return this.within === undefined ? instrument : `${instrument} through ${this.within}`;
  }

  /** In the instrument's currency. */
  get value(): Known<Decimal> {
    return this.pricing.valueOf(this);
  }

  addBooked(net: NetQuantity): void {
    this.booked = net;
    this.quantity = this.quantity.plus(net.quantity);
    this.atOwnPrices = this.atOwnPrices.plus(net.atOwnPrices);
    this.unpriced += net.unpriced;
  }

  addDerived(
    source: string,
    quantity: Decimal,
    price: Decimal | undefined,
    working: () => Working,
  ): void {
    this.quantity = this.quantity.plus(quantity);
    if (price === undefined) this.unpriced += 1;
    else this.atOwnPrices = this.atOwnPrices.plus(quantity.times(price));
    this.derived.push(() => figure(`quantity from ${source}`, 'number', quantity, working));
  }

  /** These booked trades as a position of their own, and the rest as another. */
  split(apart: NetQuantity, name: string): [apart: NetPosition<Of>, rest: NetPosition<Of>] {
    const { pricing, instrument } = this;
    const [taken, rest] = [
      new NetPosition(pricing, instrument),
      new NetPosition(pricing, instrument),
    ];
    taken.addBooked(apart);
    rest.quantity = this.quantity.minus(apart.quantity);
    rest.atOwnPrices = this.atOwnPrices.minus(apart.atOwnPrices);
    rest.unpriced = this.unpriced - apart.unpriced;
    rest.derived.push(() =>
      figure(`quantity outside ${name}`, 'number', rest.quantity, () => ({
        formula: `${shown(this.quantity, 'number')} − ${shown(apart.quantity, 'number')} in ${name}`,
        parts: [this.part()],
      })),
    );
    return [taken, rest];
  }

  part(): Figure {
    const { booked, instrument, pricing } = this;
    const name = `net position in ${this.name}`;
    if (booked !== undefined && this.derived.length === 0) return pricing.partOf(booked, name);
    return figure(name, instrument.currency, this.value, () => ({
      formula: `the market value of a quantity of ${shown(this.quantity, 'number')}`,
      rules: [cite('36')],
      parts: [
        ...(booked ? [pricing.partOf(booked, 'booked directly')] : []),
        ...sortedBy(
          this.derived.map((part) => part()),
          ({ key }) => key,
        ),
      ],
      entries: pricing.entriesOf(instrument.instrument),
    }));
  }
}
