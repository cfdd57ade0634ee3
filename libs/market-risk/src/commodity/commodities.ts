import { type Figure, figure, shown, sumOfParts } from '@veghe/figures';
import { COMMODITY_RISK, type Rule } from '@veghe/rulebook';
import {
  type CommodityGroup,
  type CommodityLeg,
  groupOfCommodity,
  type Instrument,
} from '@veghe/trade-kinds';
import {
  allKnown,
  type Day,
  type Decimal,
  Gap,
  groupBy,
  type Known,
  MDL,
  sortedBy,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { absolute, type Calculation, cite, sumOfTerms, type Term, unless } from '../calculation';
import { netOf, type Sides, sidesOf } from '../matching';
import { type Pooled } from '../positions/pool';
import { type PositionIndex } from '../positions/position-index';
import { agriculturalEstimate } from './agricultural';
import { type Dated, matchBands, type Matched, netByDate } from './commodity-ladder';

type Commodity = Instrument<'commodity'>;

const REQUIREMENT = 'market.commodity.requirement';

interface Position extends Term {
  readonly delivery: Day | undefined;
}

/** 114/2018, item 142. */
export function commodityName({ instrument, sameAs }: Commodity): string {
  return sameAs ?? instrument;
}

function isExtended(calculation: Calculation): boolean {
  return calculation.setting('commodityMethod') === 'extended-ladder';
}

export function ladderRates(
  calculation: Calculation,
  group: CommodityGroup = 'other',
): Record<'spread' | 'carry' | 'outright', Rule> {
  return isExtended(calculation) ? COMMODITY_RISK.extended[group] : COMMODITY_RISK.ladder;
}

export function isSimplified(calculation: Calculation): boolean {
  return (calculation.setting('commodityMethod') ?? 'simplified') === 'simplified';
}

/** At the spot price, whatever its delivery date (item 139). */
function positionOf(calculation: Calculation, pooled: Pooled<CommodityLeg>): Position {
  const { instrument, delivery } = pooled.terms;
  const { pricing } = calculation.trades;
  const price = pooled.amount.isZero()
    ? ZERO
    : calculation.priceFor(pooled.trades.keys(), instrument, 'item 139');
  const own = whenKnown([price], (known) => pooled.amount.times(known));
  const side = pooled.amount.isNegative() ? 'sold' : 'bought';
  const name = `${instrument.instrument} ${delivery ? `${side} for ${delivery}` : 'in stock'}`;
  const part = (): Figure =>
    calculation.inMdl(
      figure(name, instrument.currency, own, () => ({
        formula: `quantity ${shown(pooled.amount, 'number')} × spot price ${shown(price, 'number')}`,
        entries: [
          ...pricing.entriesOf(instrument.instrument),
          ...calculation.entriesOfTrades(pooled.trades.keys()),
        ],
      })),
    );
  return { delivery, value: calculation.toMdl(own, instrument.currency), part };
}

/** Physical stock is one net position. */
function positionsOf(calculation: Calculation, legs: readonly Pooled<CommodityLeg>[]): Position[] {
  const all = legs.map((pooled) => positionOf(calculation, pooled));
  const stock = sumOfTerms(
    'physical stock',
    MDL,
    all.filter(({ delivery }) => !delivery),
    'net',
  );
  const dated = all.filter(({ delivery }) => delivery);
  return dated.length === all.length
    ? all
    : [{ delivery: undefined, value: stock.value, part: () => stock }, ...dated];
}

function simplifiedCharges(calculation: Calculation, sides: Sides): Figure[] {
  const net = absolute(netOf('net position', sides, [cite('141')]));
  const gross = sumOfParts('gross position', MDL, [sides.long, sides.short]);
  return [
    calculation.times('charge on the net position', net, COMMODITY_RISK.net),
    calculation.times('charge on the gross position', gross, COMMODITY_RISK.gross),
  ];
}

function ladderOf(
  calculation: Calculation,
  positions: readonly Position[],
  kinds: readonly Commodity[],
): Known<Matched> {
  const { months, nettingDays } = COMMODITY_RISK;
  const dated = positions.map(({ delivery, value }) =>
    whenKnown([value], (known): Dated => ({ delivery, value: known })),
  );
  return whenKnown([allKnown(dated)], (gross) => {
    const isDaily = kinds.every(({ dailyDelivery }) => dailyDelivery);
    const days = isDaily ? calculation.reference.rules.count(nettingDays) : 0;
    const net = calculation.setting('netCommodityDates') ? netByDate(gross, days) : gross;
    const bands: Decimal[][] = [[], ...months.map(() => [])];
    for (const { delivery, value } of net) {
      bands[delivery ? calculation.rowWithin(months, delivery) : 0]?.push(value);
    }
    return matchBands(bands);
  });
}

const LADDER_STAGES = [
  ['matched', 'bothSides', 'spread', 'the longs and shorts matched within and between the bands'],
  [
    'carried',
    'carried',
    'carry',
    'each amount matched between two bands × the bands that it moves',
  ],
  ['unmatched', 'unmatched', 'outright', 'what no band matches'],
] as const;

function groupOf(name: string, kinds: readonly Commodity[]): Known<CommodityGroup> {
  const [group = 'other', ...others] = new Set(kinds.map(groupOfCommodity));
  if (others.length === 0) return group;
  const message = `The commodities that count as "${name}" are of different groups (114/2018, item 142).`;
  return Gap.missing(`instrument:${name}`, message);
}

/** The last column has the highest rates, so a misspelt group costs capital. */
function noteUnlistedGroups({ sheet }: Calculation, kinds: readonly Commodity[]): void {
  for (const kind of new Set(kinds)) {
    if (kind.group === undefined || kind.group === groupOfCommodity(kind)) continue;
    sheet.note({
      kind: 'commodity.unlisted-group',
      subject: kind.instrument,
      figures: [REQUIREMENT],
      message: `"${kind.instrument}" takes the rates of the group other, as "${kind.group}" is not precious-metal, base-metal or agricultural (114/2018, item 157).`,
    });
  }
}

function reportCommodity(
  calculation: Calculation,
  name: string,
  legs: readonly Pooled<CommodityLeg>[],
  unknown: Gap | undefined,
): { group: Known<CommodityGroup>; charge: Figure } {
  const kinds = legs.map(({ terms }) => terms.instrument);
  const group = groupOf(name, kinds);
  // Only table 7 has rates by group.
  const gap = Gap.among([unknown, isExtended(calculation) && group]);
  if (isExtended(calculation)) noteUnlistedGroups(calculation, kinds);
  const publish = (part: Figure): Figure => calculation.sheet.publish(unless(gap, part));
  const key = (part: string): string => `market.commodity.${part}.${name}`;
  const positions = positionsOf(calculation, legs);
  const totals = sidesOf(key, MDL, positions, [cite('141')]);
  const sides = { long: publish(totals.long), short: publish(totals.short) };
  if (isSimplified(calculation)) {
    const charges = simplifiedCharges(calculation, sides);
    return { group, charge: publish(sumOfParts(key('charge'), MDL, charges, [cite('155')])) };
  }
  const ladder = ladderOf(calculation, positions, kinds);
  const rates = ladderRates(calculation, group instanceof Gap ? undefined : group);
  const charges = LADDER_STAGES.map(([part, stage, rate, formula]) => {
    const value = whenKnown([ladder], (known) => known[stage]);
    const rules = [cite('149 to 152')];
    const base = figure(key(part), MDL, value, () => ({
      formula,
      rules,
      parts: [sides.long, sides.short],
    }));
    return calculation.times(`${rate} charge`, publish(base), rates[rate]);
  });
  return { group, charge: publish(sumOfParts(key('charge'), MDL, charges, [cite('153')])) };
}

/** 114/2018, items 136 to 158, for both books. */
export function reportCommodities(calculation: Calculation, index: PositionIndex): Figure {
  const gap = index.gapIn('commodity');
  const byName = groupBy(index.commodityLegs.values(), ({ terms }) =>
    commodityName(terms.instrument),
  );
  const all = sortedBy(byName, ([name]) => name).map(([name, legs]) =>
    reportCommodity(calculation, name, legs, gap),
  );
  const estimate = agriculturalEstimate(calculation);
  const charges = all
    .filter(({ group }) => !estimate || group !== 'agricultural')
    .map(({ charge }) => charge);
  const parts = estimate ? [...charges, estimate] : charges;
  const rules = [cite(isSimplified(calculation) ? '156' : '154')];
  const unplaced = Gap.among([gap, ...(estimate ? all.map(({ group }) => group) : [])]);
  return calculation.sheet.publish(unless(unplaced, sumOfParts(REQUIREMENT, MDL, parts, rules)));
}
