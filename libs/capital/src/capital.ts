import { type CreditRisk } from '@veghe/credit-risk';
import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { OperationalRisk } from '@veghe/operational-risk';
import { type Reference } from '@veghe/reference';
import { RiskWeights } from '@veghe/risk-weights';
import { type Projection } from '@veghe/state';
import { noteActsInForce } from './acts-in-force';
import { reportAdequacy } from './adequacy/adequacy';
import { awaitsFeed, type Line, publishBlocked } from './arithmetic';
import { reportAdequacyBefore2018 } from './before-2018/adequacy';
import { reportRegulatoryCapital } from './before-2018/regulatory-capital';
import { WeightTable } from './before-2018/weight-table';
import { WeightedAssets } from './before-2018/weighted-assets';
import { ELIGIBLE_CAPITAL, reportEligibleCapital } from './own-funds/eligible-capital';
import { Holdings, WEIGHTED_HOLDINGS } from './own-funds/holdings';
import { noteNoExposures, raiseUnmatchedAssets } from './own-funds/notices';
import { reportOwnFunds } from './own-funds/own-funds';
import { NO_OWN_FUNDS, ReportedItems } from './own-funds/reported-items';
import { noteForcedRegime, type Regime, regimeOf } from './regime';
import { FreeDeliveries } from './settlement/free-deliveries';
import { LateSettlements } from './settlement/late-settlements';

const TIERS: Readonly<Record<Regime, readonly string[]>> = {
  '269/2001': ['tier1', 't2', 'total'],
  '109/2018': ['cet1', 'at1', 'tier1', 't2', 'total'],
};

/** Own funds and their adequacy, under the regulation that governs the day. */
export class Capital implements Projection {
  private readonly items: ReportedItems;
  private readonly holdings: Holdings;
  private readonly operational: OperationalRisk;
  private readonly lateSettlements: LateSettlements;
  private readonly freeDeliveries: FreeDeliveries;
  private readonly weightTable: WeightTable;
  private readonly weightedAssets: WeightedAssets;

  constructor(
    private readonly reference: Reference,
    credit: CreditRisk,
  ) {
    const weights = new RiskWeights(reference);
    this.items = new ReportedItems(reference.store);
    this.holdings = new Holdings(reference, weights);
    this.operational = new OperationalRisk(reference);
    this.lateSettlements = new LateSettlements(reference);
    this.freeDeliveries = new FreeDeliveries(reference, weights);
    this.weightTable = new WeightTable(reference);
    this.weightedAssets = new WeightedAssets(reference, credit.exposures, this.weightTable);
  }

  apply(entry: Entry): void {
    switch (entry.type) {
      case 'own-funds.reported':
        return this.items.apply(entry);
      case 'capital-holding.reported':
        return this.holdings.apply(entry);
      case 'settlement.reported':
        return this.lateSettlements.apply(entry);
      case 'free-delivery.reported':
        return this.freeDeliveries.apply(entry);
      case 'asset-weight.defined':
      case 'conversion-factor.defined':
        return this.weightTable.apply(entry);
      default:
        return this.operational.apply(entry);
    }
  }

  /** After credit risk, which caps Tier 2, and before market risk, which needs the total. */
  reportOwnFunds(sheet: Sheet): void {
    const { items } = this;
    const { rules } = this.reference;
    const regime = regimeOf(this.reference);
    const freeDeliveries = regime === '109/2018' ? this.freeDeliveries.report(sheet) : undefined;
    if (!items.wereSent) {
      const keys = TIERS[regime].map((tier) => `ownFunds.${tier}`);
      // Own funds decide how much of these assets is weighted, so the total exposure waits too.
      const hasUnweighted = this.holdings.exist || sheet.figures.has('credit.ownFundsItems');
      if (regime === '109/2018' && hasUnweighted) keys.push(WEIGHTED_HOLDINGS);
      return publishBlocked(sheet, [...keys, ELIGIBLE_CAPITAL], NO_OWN_FUNDS);
    }
    const shortfall = this.shortfall(sheet);
    if (regime === '269/2001') {
      const bankShares = this.holdings.inLicensedBanks(sheet);
      reportRegulatoryCapital(sheet, { items, shortfall, bankShares, rules });
    } else {
      const holdings = this.holdings.assess(sheet);
      reportOwnFunds(sheet, { items, holdings, shortfall, freeDeliveries, rules });
      raiseUnmatchedAssets(sheet, items, holdings);
    }
    reportEligibleCapital(sheet, rules);
  }

  reportTotal(sheet: Sheet): void {
    const regime = regimeOf(this.reference);
    if (regime === '269/2001') {
      reportAdequacyBefore2018(
        sheet,
        this.weightedAssets.report(sheet),
        this.reference,
        this.items,
      );
    } else {
      this.operational.report(sheet);
      this.lateSettlements.report(sheet);
      reportAdequacy(sheet, this.reference, this.items);
    }
    noteForcedRegime(sheet, regime);
    noteActsInForce(sheet);
  }

  private shortfall(sheet: Sheet): Line {
    const shortfall = sheet.need('classification.shortfall');
    if (!awaitsFeed(shortfall, 'exposures')) return shortfall;
    noteNoExposures(sheet);
    return undefined;
  }
}
