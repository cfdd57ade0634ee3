import { type Figure, figure, shown, sumOfParts } from '@veghe/figures';
import { EQUITY_RISK, EURO_AREA } from '@veghe/rulebook';
import { type Instrument } from '@veghe/trade-kinds';
import {
  type Day,
  groupBy,
  MDL,
  smaller,
  sortedBy,
  summable,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { absolute, type Calculation, cite, sumOfTerms, type Term, unless } from './calculation';
import { netOf, sidesOf } from './matching';
import { type Holdings } from './positions/holdings';
import { type NetPosition } from './positions/net-position';
import { type PositionIndex } from './positions/position-index';

type EquityPosition = NetPosition<Instrument<'equity' | 'index'>>;

/** 114/2018, item 85. */
export function marketOf({ market }: { readonly market: string }, today: Day): string {
  const since = Object.hasOwn(EURO_AREA, market) ? EURO_AREA[market] : undefined;
  return since === true || (since !== undefined && since <= today) ? 'EA' : market;
}

function inMdl(calculation: Calculation, position: EquityPosition): Term {
  return {
    value: calculation.toMdl(position.value, position.instrument.currency),
    part: () => calculation.inMdl(position.part()),
  };
}

/** The part of a diversified index that is traded on an exchange has no specific risk (item 90). */
function exemptPart(
  calculation: Calculation,
  index: PositionIndex,
  position: EquityPosition,
): Term[] {
  const { instrument, quantity } = position;
  const listed = index.listedIndices.get(instrument.instrument)?.quantity ?? ZERO;
  if (instrument.kind !== 'index' || instrument.diversified === undefined) return [];
  if (listed.s !== quantity.s || listed.isZero() || quantity.isZero()) return [];
  const exempt = smaller(listed.abs(), quantity.abs());
  const whole = inMdl(calculation, position);
  const value = whenKnown([whole.value], (known) =>
    summable(known.times(exempt).div(quantity)).abs(),
  );
  const part = (): Figure =>
    figure(`exempt part of ${position.name}`, MDL, value, () => ({
      formula: `${shown(exempt, 'number')} of ${shown(quantity.abs(), 'number')} units are traded on an exchange`,
      rules: [cite('90'), cite('annex 3')],
      parts: [whole.part()],
    }));
  return [{ value, part }];
}

/** 114/2018, items 83 to 91. */
export function reportEquity(
  calculation: Calculation,
  index: PositionIndex,
  holdings: Holdings,
): Figure[] {
  const { sheet, today } = calculation;
  const publish = (part: Figure): Figure => sheet.publish(unless(holdings.gapIn('equity'), part));
  const positions = holdings
    .of('equity', 'index')
    .filter(({ instrument }) => instrument.kind === 'equity' || !instrument.constituents);

  const byMarket = groupBy(positions, ({ instrument }) => marketOf(instrument, today));
  const markets = sortedBy(byMarket, ([market]) => market).map(([market, held]) => {
    const terms = held.map((position) => inMdl(calculation, position));
    const totals = sidesOf((side) => `market.equity.${side}.${market}`, MDL, terms, [cite('83')]);
    const sides = { long: publish(totals.long), short: publish(totals.short) };
    return { ...sides, net: absolute(netOf(`net in market ${market}`, sides, [cite('84')])) };
  });
  const sides = markets.flatMap(({ long, short }) => [long, short]);
  const gross = publish(sumOfParts('market.equity.gross', MDL, sides, [cite('83')]));
  const nets = markets.map(({ net }) => net);
  const net = publish(sumOfParts('market.equity.net', MDL, nets, [cite('84')]));

  const exempt = positions.flatMap((position) => exemptPart(calculation, index, position));
  const chargeable =
    exempt.length === 0
      ? gross
      : lessExempt(
          gross,
          publish(
            sumOfTerms('market.equity.diversified', MDL, exempt, 'the sum of its parts', [
              cite('90'),
            ]),
          ),
        );
  return [
    sheet.publish(calculation.times('market.equity.general', net, EQUITY_RISK.general)),
    sheet.publish(calculation.times('market.equity.specific', chargeable, EQUITY_RISK.specific)),
  ];
}

function lessExempt(gross: Figure, exempt: Figure): Figure {
  const value = whenKnown([gross.value, exempt.value], (all, part) => all.minus(part));
  return figure('gross position with specific risk', MDL, value, () => ({
    formula: `${shown(gross.value, MDL)} − diversified indices ${shown(exempt.value, MDL)}`,
    parts: [gross, exempt],
  }));
}
