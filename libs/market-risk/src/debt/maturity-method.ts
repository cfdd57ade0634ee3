import { type Figure, sumOfParts } from '@veghe/figures';
import { MATURITY_LADDER } from '@veghe/rulebook';
import { type Currency, type Gap, groupBy, MDL } from '@veghe/values';
import { type Calculation, cite, publishedAs, unless } from '../calculation';
import { matchedOf, netOf, type Side, type Sides, sidesOf, termOf } from '../matching';
import { type Band, BANDS, type Bands } from './bands';
import { type DebtPosition } from './debt-position';
import { chargesOfZones, ZONES } from './zones';

/** One currency's debt positions. */
export interface Ladder {
  readonly currency: Currency;
  /** `market.debt.EUR` */
  readonly prefix: string;
  readonly positions: readonly DebtPosition[];
  /** Positions that could be anywhere in it. */
  readonly gap: Gap | undefined;
}

/** Publishes the unweighted longs and shorts of each band that has a position. */
export function reportBands(
  calculation: Calculation,
  bands: Bands,
  ladder: Ladder,
): Map<Band, Sides> {
  const { currency, prefix, positions, gap } = ladder;
  const rules = [cite('67')];
  const byBand = groupBy(positions, ({ due, coupon }) => bands.of(due, coupon));
  const filled = BANDS.filter((band) => gap !== undefined || byBand.has(band));
  return new Map(
    filled.map((band) => {
      const name = (side: Side): string => `${side} in band ${band.number}`;
      const sides = sidesOf(name, currency, byBand.get(band) ?? [], rules);
      const published = (side: Side): Figure =>
        calculation.sheet.publish(
          unless(
            gap,
            publishedAs(
              `${prefix}.band.${band.number}.${side}`,
              calculation.inMdl(sides[side]),
              rules,
            ),
          ),
        );
      return [band, { long: published('long'), short: published('short') }];
    }),
  );
}

/** 114/2018, items 66 to 74. */
export function generalByMaturity(
  calculation: Calculation,
  prefix: string,
  unweighted: ReadonlyMap<Band, Sides>,
): Figure {
  const { sheet } = calculation;
  const rules = [cite('68')];
  const bands = [...unweighted].map(([{ number, zone, weight }, { long, short }]) => {
    const weighted = {
      long: calculation.times(`weighted long in band ${number}`, long, weight),
      short: calculation.times(`weighted short in band ${number}`, short, weight),
    };
    const matched = matchedOf(`matched in band ${number}`, weighted, rules);
    return { zone, matched, open: netOf(`unmatched in band ${number}`, weighted, rules) };
  });
  const matches = bands.map(({ matched }) => matched);
  const withinBands = sheet.publish(sumOfParts(`${prefix}.matched.bands`, MDL, matches, rules));

  const zones = ZONES.map((zone) => {
    const open = bands.filter((band) => band.zone === zone).map((band) => termOf(band.open));
    const sides = sidesOf((side) => `${prefix}.zone.${zone}.${side}`, MDL, open, [cite('69')]);
    return { long: sheet.publish(sides.long), short: sheet.publish(sides.short) };
  });
  const charges = [
    calculation.times('within bands', withinBands, MATURITY_LADDER.withinBands),
    ...chargesOfZones(calculation, prefix, zones, MATURITY_LADDER),
  ];
  return sumOfParts(`${prefix}.general`, MDL, charges, [cite('74')]);
}
