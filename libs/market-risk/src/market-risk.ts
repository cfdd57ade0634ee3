import { type Entry } from '@veghe/events';
import { type Figure, figure, type Sheet, sumOfParts } from '@veghe/figures';
import { type Ledger } from '@veghe/ledger';
import { type Reference } from '@veghe/reference';
import { RiskWeights } from '@veghe/risk-weights';
import { TRADING_BOOK } from '@veghe/rulebook';
import { type Projection } from '@veghe/state';
import { type TradeBook } from '@veghe/trades';
import { MDL } from '@veghe/values';
import { Calculation, cite } from './calculation';
import { reportCommodities } from './commodity/commodities';
import { Bands } from './debt/bands';
import { type DebtTables, reportDebt } from './debt/debt';
import { Durations } from './debt/durations';
import { reportEquity } from './equity';
import { type FundCurrencies, fundCurrencies } from './funds/fund-currencies';
import { chargedFunds, reportFunds } from './funds/funds';
import { reportLimits } from './fx/limits';
import { reportOpenPositions } from './fx/open-positions';
import { reportFxRequirement, reportSides } from './fx/requirement';
import { reportOptions } from './options/options';
import { Holdings } from './positions/holdings';
import { PositionIndex } from './positions/position-index';
import { SoldProtection } from './specific/sold-protection';
import { SpecificRates } from './specific/specific-rates';
import { Threshold } from './trading-book/threshold';

const REQUIREMENT = 'market.requirement';

/** The 6% test of 109/2018, and the requirements for market risk of 114/2018. */
export class MarketRisk implements Projection {
  private readonly threshold: Threshold;
  private readonly index: PositionIndex;
  private readonly weights: RiskWeights;
  private readonly soldProtection: SoldProtection;
  private readonly durations = new Durations();

  constructor(
    private readonly reference: Reference,
    private readonly ledger: Ledger,
    private readonly trades: TradeBook,
  ) {
    this.threshold = new Threshold(reference, ledger, trades);
    this.index = new PositionIndex(trades);
    this.weights = new RiskWeights(reference);
    this.soldProtection = new SoldProtection(trades);
  }

  startDay(): void {
    this.threshold.startDay();
  }

  catchUp(): void {
    this.threshold.catchUp();
  }

  apply(entry: Entry): void {
    this.threshold.apply(entry);
  }

  reportTradingBook(sheet: Sheet): void {
    this.threshold.report(new Calculation(this.reference, this.trades, sheet));
  }

  /** Comes after own funds, on which the FX exemption and the limits rest. */
  reportRequirement(sheet: Sheet): void {
    const { index } = this;
    const calculation = new Calculation(this.reference, this.trades, sheet);
    const tables: DebtTables = {
      bands: new Bands(calculation),
      specificRates: new SpecificRates(calculation, this.weights),
      durations: this.durations,
    };
    const holdings = new Holdings(calculation, index);
    const funds = chargedFunds(calculation, tables, holdings.of('fund'));
    const parts = [
      ...reportDebt(calculation, index, holdings, tables),
      ...reportEquity(calculation, index, holdings),
      reportFunds(calculation, funds, index.gapIn('fund')),
    ];
    const position = sheet.publish(
      sumOfParts('market.position.requirement', MDL, parts, [cite('35')]),
    );
    const fx = this.reportFx(calculation, fundCurrencies(calculation, holdings, funds));
    const commodity = reportCommodities(calculation, index);
    const options = reportOptions(calculation, index, tables);
    this.soldProtection.note(calculation);
    sheet.publish(
      calculation.setting('smallTradingBook')
        ? this.withoutPositionRisk([fx, commodity, options.bankWide])
        : sumOfParts(REQUIREMENT, MDL, [position, fx, commodity, options.all], [cite('1')]),
    );
  }

  private reportFx(calculation: Calculation, funds: FundCurrencies): Figure {
    const positions = reportOpenPositions(calculation, this.ledger, this.index, funds);
    const sides = reportSides(calculation, positions);
    reportLimits(calculation, positions, sides);
    return reportFxRequirement(calculation, positions, sides, funds.assumed);
  }

  private withoutPositionRisk(parts: readonly Figure[]): Figure {
    return figure(REQUIREMENT, MDL, sumOfParts(REQUIREMENT, MDL, parts).value, () => ({
      formula: 'FX and commodity risk alone: a small trading book is weighted as credit risk',
      rules: [TRADING_BOOK.derogation],
      parts,
      entries: this.reference.settings.entriesOf('smallTradingBook'),
    }));
  }
}
