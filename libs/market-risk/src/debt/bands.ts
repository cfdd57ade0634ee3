import { MATURITY_LADDER, type Rule } from '@veghe/rulebook';
import { addDays, type Day, DAYS_PER_YEAR, type Decimal } from '@veghe/values';
import { type Calculation } from '../calculation';

export interface Band {
  /** The row of table 3, from 1. */
  readonly number: number;
  readonly zone: number;
  readonly weight: Rule;
  readonly yieldChange: Rule;
}

const { weights, yieldChanges, zoneOfBand } = MATURITY_LADDER;

export const BANDS: readonly Band[] = zoneOfBand.map((zone, row) => ({
  number: row + 1,
  zone,
  weight: weights[row] as Rule,
  yieldChange: yieldChanges[row] as Rule,
}));

/** Table 3 of 114/2018, with its edges as the days that they fall on today. */
export class Bands {
  private readonly lowCouponBelow: Decimal;
  private readonly edges: readonly Day[];
  private readonly lowCouponEdges: readonly Day[];

  constructor(calculation: Calculation) {
    const { months, lowCouponYears, lowCouponMonths, lowCouponBelow } = MATURITY_LADDER;
    const inYears = (years: Rule): Day =>
      addDays(calculation.today, calculation.value(years).times(DAYS_PER_YEAR).floor().toNumber());
    this.lowCouponBelow = calculation.value(lowCouponBelow);
    this.edges = months.map((rule) => calculation.horizon(rule));
    this.lowCouponEdges = [
      ...this.edges.slice(0, zoneOfBand.indexOf(2)),
      ...Object.values(lowCouponYears).map(inYears),
      ...Object.values(lowCouponMonths).map((rule) => calculation.horizon(rule)),
    ];
  }

  of(due: Day, coupon: Decimal): Band {
    const edges = coupon.lt(this.lowCouponBelow) ? this.lowCouponEdges : this.edges;
    const row = edges.findIndex((edge) => due <= edge);
    return BANDS[row === -1 ? edges.length : row] as Band;
  }
}
