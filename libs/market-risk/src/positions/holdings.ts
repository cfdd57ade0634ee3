import { shown } from '@veghe/figures';
import { type Rule, UNDERWRITING_REDUCTIONS } from '@veghe/rulebook';
import {
  type Holding,
  type Instrument,
  instrumentOfKind,
  type Risk,
  type Security,
} from '@veghe/trade-kinds';
import { type Day, Gap, getOrCreate, isGap, type Known, ONE, sortedBy } from '@veghe/values';
import { type Calculation, cite } from '../calculation';
import { NetPosition } from './net-position';
import { type PositionIndex } from './position-index';

type Kind = Security['kind'];
type Composite = Instrument<'index' | 'fund'>;

/** The trading book's net positions, with underwriting reduced and composites broken down. */
export class Holdings {
  private readonly nets = new Map<string, NetPosition>();
  private readonly unknown: { gap: Gap; kinds: readonly Kind[] }[] = [];

  constructor(
    private readonly calculation: Calculation,
    private readonly index: PositionIndex,
  ) {
    for (const net of index.holdings.values()) this.netOf(net.instrument).addBooked(net);
    for (const [holding, trade] of index.underwritings) this.addUnderwriting(holding, trade);
    for (const net of this.of('fund')) if (net.instrument.eligible) this.breakDown(net);
    for (const net of this.of('index')) this.breakDown(net);
  }

  /** In the order of their names. A bond is gone on its maturity date. */
  of<Wanted extends Kind>(...kinds: Wanted[]): NetPosition<Instrument<Wanted>>[] {
    const { today } = this.calculation;
    const nets = [...this.nets.values()].filter(
      ({ instrument }) =>
        kinds.includes(instrument.kind as Wanted) &&
        (instrument.kind !== 'bond' || instrument.maturity > today),
    );
    return sortedBy(nets, ({ name }) => name) as NetPosition<Instrument<Wanted>>[];
  }

  /** What is unknown of these positions, whether in trades or among constituents. */
  gapIn(risk: Extract<Risk, 'debt' | 'equity'>, currency?: Security['currency']): Gap | undefined {
    const kind = risk === 'debt' ? 'bond' : 'equity';
    const gaps = this.unknown.filter(({ kinds }) => kinds.includes(kind)).map(({ gap }) => gap);
    return Gap.among([this.index.gapIn(risk, currency), ...gaps]);
  }

  /** One unit's constituent, if it is defined as a kind that the composite may hold. */
  constituent(composite: Composite, id: string): Known<Instrument<'bond' | 'equity'>> {
    const found = this.calculation.trades.instruments.get(id)?.data;
    return instrumentOfKind(id, found, kindsIn(composite), `Instrument "${composite.instrument}"`);
  }

  private netOf(instrument: Security, within?: string): NetPosition {
    const { pricing } = this.calculation.trades;
    const key = `${instrument.instrument}\n${within ?? ''}`;
    return getOrCreate(this.nets, key, () => new NetPosition(pricing, instrument, within));
  }

  private addUnderwriting(
    { instrument, quantity, price, committedOn }: Holding,
    trade: string,
  ): void {
    const { calculation } = this;
    const rule = this.reductionSince(committedOn ?? calculation.today);
    const reduction = calculation.value(rule);
    const left = quantity.times(ONE.minus(reduction));
    this.netOf(instrument).addDerived(`underwriting ${trade}`, left, price, () => ({
      formula: `net commitment ${shown(quantity, 'number')}, reduced by ${shown(reduction, 'share')}`,
      rules: [rule],
      entries: calculation.entriesOfTrades([trade]),
    }));
  }

  private reductionSince(committedOn: Day): Rule {
    const { today, reference } = this.calculation;
    const { calendar } = reference;
    const dayZero = calendar.workingDayFrom(committedOn);
    const rule = UNDERWRITING_REDUCTIONS.find(
      (_rule, workingDay) => today < calendar.addWorkingDays(dayZero, workingDay + 1),
    );
    return rule ?? (UNDERWRITING_REDUCTIONS.at(-1) as Rule);
  }

  private breakDown(whole: NetPosition<Composite>): void {
    const composite = whole.instrument;
    if (whole.quantity.isZero()) return;
    const isApart = composite.kind === 'fund' && composite.redeemableInKind !== true;
    for (const { instrument: id, quantity } of composite.constituents ?? []) {
      const instrument = this.constituent(composite, id);
      if (isGap(instrument)) {
        this.unknown.push({ gap: instrument, kinds: kindsIn(composite) });
        continue;
      }
      const net = this.netOf(instrument, isApart ? composite.instrument : undefined);
      net.addDerived(whole.name, whole.quantity.times(quantity), undefined, () => ({
        formula: `${shown(whole.quantity, 'number')} units × ${quantity} in each`,
        rules: [cite(composite.kind === 'fund' ? '108' : '88')],
        entries: [
          ...this.calculation.trades.pricing.entriesOf(composite.instrument),
          ...this.calculation.entriesOfTrades(
            this.index.holdings.get(composite.instrument)?.trades.keys() ?? [],
          ),
        ],
      }));
    }
  }
}

function kindsIn({ kind }: Composite): readonly ('bond' | 'equity')[] {
  return kind === 'fund' ? ['bond', 'equity'] : ['equity'];
}
