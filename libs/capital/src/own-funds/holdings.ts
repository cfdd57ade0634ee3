import { type Entry } from '@veghe/events';
import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type RiskWeights } from '@veghe/risk-weights';
import { type Citation, OWN_FUNDS } from '@veghe/rulebook';
import { type EntryTable } from '@veghe/state';
import {
  addMonths,
  decimal,
  groupBy,
  isGap,
  MDL,
  notBelowZero,
  smaller,
  sortedBy,
  sum,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { type Line, totalIfAny } from '../arithmetic';
import { weigherFor } from '../weights';
import { type Tier } from './instruments';

type Report = Entry<'capital-holding.reported'>;

const { cite, significantStake, shortPositionMonths, underwritingDays } = OWN_FUNDS;

export const WEIGHTED_HOLDINGS = 'ownFunds.riskWeighted.holdings';

/** `exempt` is underwritten or waived: it is weighted, and no threshold counts it. */
export type Treatment = 'reciprocal' | 'exempt' | 'significant' | 'non-significant';

export interface Holding {
  readonly tier: Tier;
  readonly treatment: Treatment;
  readonly gross: Figure;
  /** The position that counts: net of a short one where that is allowed. */
  readonly amount: Figure;
  /** What it would add to the total risk exposure if none of it were deducted. */
  readonly riskWeighted: Figure;
}

export function holdingsLine(
  key: string,
  holdings: readonly Holding[],
  tier: Tier,
  treatment: Treatment,
  citation: Citation,
): Line {
  const chosen = holdings.filter((each) => each.tier === tier && each.treatment === treatment);
  const amounts = chosen.map(({ amount }) => amount);
  return totalIfAny(key, amounts, [citation]);
}

function grossLong({ data, seq }: Report): Figure {
  const { holding, currency, funding, tranche } = data;
  const amount = decimal(data.amount);
  if (funding === undefined || tranche === undefined) {
    return figure(`long "${holding}"`, currency, amount, () => ({
      formula: 'as reported',
      entries: [seq],
    }));
  }
  const [own, all] = [decimal(funding), decimal(tranche)];
  return figure(`long "${holding}"`, currency, smaller(amount, all).times(own).div(all), () => ({
    formula: `the lesser of ${shown(amount, currency)} and the tranche × funding ${shown(own, currency)} ÷ tranche ${shown(all, currency)}`,
    rules: [cite('annex 4, items 7, 9 and 25')],
    entries: [seq],
  }));
}

/** The bank's holdings of capital instruments of financial entities. */
export class Holdings {
  private readonly reports: EntryTable<'capital-holding.reported'>;

  constructor(
    private readonly reference: Reference,
    private readonly weights: RiskWeights,
  ) {
    this.reports = reference.store.entryTable<'capital-holding.reported'>(
      'capital-holdings',
      ({ data }) => data.holding,
    );
  }

  get exist(): boolean {
    return this.reports.size > 0;
  }

  apply(report: Report): void {
    if (decimal(report.data.amount).isZero()) this.reports.delete(report.data.holding);
    else this.reports.put(report);
  }

  /** Each holding as 109/2018 treats it. Significance belongs to the issuer, across its tiers. */
  assess(sheet: Sheet): Holding[] {
    const byIssuer = groupBy(this.sorted(), ({ data }) => data.issuer);
    return [...byIssuer.values()].flatMap((reports) => {
      const stake = sum(reports.flatMap(({ data }) => (data.stake ? decimal(data.stake) : [])));
      const isSignificant =
        stake.gt(this.reference.rules.value(significantStake)) ||
        reports.some(({ data }) => data.significant);
      return reports.map((report) => {
        const treatment = this.treatmentOf(report, isSignificant);
        const gross = this.inMdl(sheet, report, grossLong(report));
        const amount =
          treatment === 'reciprocal' ? gross : this.inMdl(sheet, report, this.netLong(report));
        const riskWeighted = this.weigh(sheet, report, amount);
        return { tier: report.data.tier, treatment, gross, amount, riskWeighted };
      });
    });
  }

  /** Direct shareholdings in banks that the NBM licenses, which 269/2001 deducts. */
  inLicensedBanks(sheet: Sheet): Figure[] {
    const shares = this.sorted().filter(({ data }) => data.tier !== 't2' && !data.funding);
    return shares.flatMap((report) => {
      const issuer = this.reference.counterparty(report.data.issuer);
      if (!isGap(issuer) && (issuer.data.kind !== 'bank' || issuer.data.country !== 'MD'))
        return [];
      const amount = this.inMdl(sheet, report, grossLong(report));
      return isGap(issuer) ? { ...amount, value: issuer } : amount;
    });
  }

  private sorted(): Report[] {
    return sortedBy(this.reports.values(), ({ data }) => data.holding);
  }

  private inMdl(sheet: Sheet, { data }: Report, position: Figure): Figure {
    sheet.valuedIn(data.currency);
    return this.reference.rates.partInMdl(position, data.currency);
  }

  private treatmentOf({ data }: Report, isSignificant: boolean): Treatment {
    const { calendar, rules, today } = this.reference;
    if (data.waivedUntil !== undefined && today <= data.waivedUntil) return 'exempt';
    if (data.reciprocal) return 'reciprocal';
    if (data.underwritten !== undefined) {
      // Item 100(4) alone says "less than" five days. The others say "five or fewer".
      const isStrict = isSignificant && data.tier === 't2';
      const firstCounted = rules.count(underwritingDays) + (isStrict ? 0 : 1);
      if (today < calendar.addWorkingDays(data.underwritten, firstCounted)) return 'exempt';
    }
    return isSignificant ? 'significant' : 'non-significant';
  }

  private netLong(report: Report): Figure {
    const { holding, currency, short, maturity, shortMaturity = maturity } = report.data;
    const { rules, today } = this.reference;
    const long = grossLong(report);
    const lastsLongEnough =
      shortMaturity === undefined ||
      shortMaturity === maturity ||
      shortMaturity >= addMonths(today, rules.count(shortPositionMonths));
    if (short === undefined || !lastsLongEnough) return long;
    const value = whenKnown([long.value], (amount) => notBelowZero(amount.minus(short)));
    return figure(`net long "${holding}"`, currency, value, () => ({
      formula: `${shown(long.value, currency)} − short ${shown(decimal(short), currency)}, not below zero`,
      rules: [shortPositionMonths],
      parts: [long],
    }));
  }

  private weigh(sheet: Sheet, { data, seq }: Report, amount: Figure): Figure {
    const key = `"${data.holding}", weighted`;
    if (data.book === 'trading' || data.funding !== undefined) {
      const formula = data.funding
        ? 'nothing here: the exposure to the intermediary carries its own weight'
        : 'nothing here: market risk covers the trading book';
      return figure(key, MDL, ZERO, () => ({ formula, rules: [cite('59')], entries: [seq] }));
    }
    const weigh = weigherFor(WEIGHTED_HOLDINGS, sheet, this.weights);
    return weigh(key, amount, {
      counterparty: data.issuer,
      currency: data.currency,
      kind: 'equity',
    });
  }
}
