import { shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type RiskWeights, weightingBy } from '@veghe/risk-weights';
import { RISK_WEIGHTS } from '@veghe/rulebook';
import { type Security } from '@veghe/trade-kinds';
import { type NetQuantity, type TradeBook } from '@veghe/trades';
import { Gap, isGap, type Known } from '@veghe/values';
import { type Cell, NOTHING } from '../book/cell';
import { Totals } from '../book/totals';
import { type Treatment } from '../weighting/splitter';
import { type Detail } from './breakdown';

type Holding = NetQuantity<Security>;

/** The trading book's long positions as credit exposures, under 109/2018, item 135. */
export class TradingSecurities {
  readonly details: Detail[] = [];
  readonly gap: Gap | undefined;
  private readonly totals: Totals;

  constructor(
    private readonly reference: Reference,
    private readonly weights: RiskWeights,
    private readonly trades: TradeBook,
  ) {
    this.totals = new Totals(reference.rules);
    const gaps = [...trades.securities].map(([id, holding]) => this.weigh(id, holding));
    this.gap = Gap.among([trades.unknownSecurities, ...gaps]);
  }

  get cells(): Cell[] {
    return this.totals.cells;
  }

  private weigh(id: string, holding: Holding): Gap | undefined {
    const { instrument, quantity } = holding;
    // Neither a short position nor the bank's own bond is a claim on anyone.
    if (quantity.lte(0) || (instrument.kind === 'bond' && instrument.ownIssue)) return undefined;
    const { pricing } = this.trades;
    const gross = pricing.valueOf(holding);
    if (isGap(gross)) return gross;
    const treatment = this.treatmentOf(holding);
    if (isGap(treatment)) return treatment;

    const cell = this.totals.cellFor({
      currency: instrument.currency,
      category: undefined,
      mapping: undefined,
      offBalance: undefined,
      treatment,
      isOwnFundsItem: false,
    });
    const amounts = { ...NOTHING, gross };
    this.totals.count([{ cell, amounts }], 1);
    const grounds: Detail['grounds'] = () => ({
      text: `a security of a small trading book, class ${treatment.class} at ${shown(treatment.weight, 'share')}`,
      rules: [treatment.rule, ...(treatment.assessment?.rules ?? [])],
      entries: this.reference.settings.entriesOf('smallTradingBook'),
      parts: [pricing.partOf(holding)],
    });
    this.details.push({ name: `security ${id}`, cell, amounts, grounds });
    return undefined;
  }

  private treatmentOf({ instrument }: Holding): Known<Treatment> {
    const { reference } = this;
    if (instrument.kind === 'fund')
      return weightingBy('fund', RISK_WEIGHTS.fund.unrated, reference.rules);
    if (instrument.kind === 'index')
      return weightingBy('equity', RISK_WEIGHTS.equity, reference.rules);
    const claim = { counterparty: instrument.issuer, currency: instrument.currency };
    if (instrument.kind === 'equity') return this.weights.of({ ...claim, kind: 'equity' });
    const { maturity, step, subordinated, issued: start } = instrument;
    return this.weights.of({ ...claim, kind: 'security', maturity, step, subordinated, start });
  }
}
