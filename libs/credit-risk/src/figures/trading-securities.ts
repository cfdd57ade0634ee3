import { shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { Horizon, type RiskWeights, weightingBy } from '@veghe/risk-weights';
import { RISK_WEIGHTS } from '@veghe/rulebook';
import { type Security } from '@veghe/trade-kinds';
import { type NetQuantity, type TradeBook } from '@veghe/trades';
import { type Decimal, type DecimalText, Gap, isGap, type Known, ZERO } from '@veghe/values';
import { type Book } from '../book/book';
import { type Cell, NOTHING } from '../book/cell';
import { Totals } from '../book/totals';
import { type Exposure } from '../exposure';
import { type DefaultCause, triggerByParty } from '../standing/defaults';
import { type Part, Splitter, type Treatment } from '../weighting/splitter';
import { type Detail } from './breakdown';

type Holding = NetQuantity<Security>;

/** The trading book's long positions as credit exposures, under 109/2018, item 135. */
export class TradingSecurities {
  readonly details: Detail[] = [];
  readonly gap: Gap | undefined;
  private readonly totals: Totals;
  private readonly splitter: Splitter;

  constructor(
    private readonly reference: Reference,
    weights: RiskWeights,
    private readonly trades: TradeBook,
    private readonly book: Book,
  ) {
    this.totals = new Totals(reference.rules);
    this.splitter = new Splitter(reference, weights);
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
    const treatment = this.treatmentOf(id, holding, gross);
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

  private treatmentOf(id: string, { instrument }: Holding, net: Decimal): Known<Treatment> {
    const { reference } = this;
    if (instrument.kind === 'fund')
      return weightingBy('fund', RISK_WEIGHTS.fund.unrated, reference.rules);
    if (instrument.kind === 'index')
      return weightingBy('equity', RISK_WEIGHTS.equity, reference.rules);
    const issuer = reference.counterparty(instrument.issuer);
    if (isGap(issuer)) return issuer;
    const exposure: Exposure = {
      ...instrument,
      exposure: id,
      kind: instrument.kind === 'bond' ? 'security' : 'equity',
      amount: net.toString() as DecimalText,
    };
    const defaultCause = triggerByParty(issuer.data) ?? this.defaultOf(instrument.issuer);
    const situation = { defaultCause, isWithinRetailLimit: false, hasSmeFactor: false };
    const subject = { exposure, party: issuer.data, situation, net, allowance: ZERO };
    const parts = this.splitter.split(subject, new Horizon(reference.today));
    return isGap(parts) ? parts : (parts[0] as Part).treatment;
  }

  private defaultOf(issuer: string): DefaultCause | undefined {
    for (const { situation } of this.book.debtors.get(issuer)?.lines ?? []) {
      if (!isGap(situation) && situation?.defaultCause !== undefined) return situation.defaultCause;
    }
    return undefined;
  }
}
