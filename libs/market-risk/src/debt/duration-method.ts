import { type Figure, figure, shown, sumOfParts } from '@veghe/figures';
import { DURATION_METHOD, type Rule } from '@veghe/rulebook';
import { Gap, isGap, MDL, whenKnown } from '@veghe/values';
import { type Calculation, cite, publishedAs, type Term, unless } from '../calculation';
import { type Side, sidesOf } from '../matching';
import { type DebtPosition } from './debt-position';
import { type Duration, type Durations } from './durations';
import { type Ladder } from './maturity-method';
import { chargesOfZones, ZONES } from './zones';

interface Weighted extends Term {
  readonly zone: number;
}

function weighted(calculation: Calculation, position: DebtPosition, duration: Duration): Weighted {
  const { years, yieldChanges } = DURATION_METHOD;
  const { modified } = duration;
  const row = years.filter((edge) => modified.gt(calculation.value(edge))).length;
  const rule = yieldChanges[row] as Rule;
  const change = calculation.value(rule);
  const value = whenKnown([position.value], (known) => known.times(modified).times(change));
  const part = (): Figure => {
    const held = position.part();
    return figure(`${held.key}, weighted`, held.unit, value, () => ({
      formula: `${shown(held.value, held.unit)} × modified duration ${shown(modified, 'number')} (${duration.basis()}) × ${shown(change, 'share')}`,
      rules: [cite('77'), DURATION_METHOD.euFormula, rule],
      parts: [held],
    }));
  };
  return { zone: row + 1, value, part };
}

/** 114/2018, items 75 to 82. */
export function generalByDuration(
  calculation: Calculation,
  durations: Durations,
  { currency, prefix, positions, gap }: Ladder,
): Figure {
  const all = positions
    .filter(({ value }) => isGap(value) || !value.isZero())
    .map((position) =>
      whenKnown([durations.of(calculation, position)], (duration) =>
        weighted(calculation, position, duration),
      ),
    );
  const unplaced = Gap.among([gap, ...all]);
  const rules = [cite('80')];
  const zones = ZONES.map((zone) => {
    const terms = all.filter((each): each is Weighted => !isGap(each) && each.zone === zone);
    const sides = sidesOf((side) => `${side} in zone ${zone}`, currency, terms, rules);
    const published = (side: Side): Figure =>
      calculation.sheet.publish(
        unless(
          unplaced,
          publishedAs(`${prefix}.zone.${zone}.${side}`, calculation.inMdl(sides[side]), rules),
        ),
      );
    return { long: published('long'), short: published('short') };
  });
  const rates = { ...DURATION_METHOD, withinZones: ZONES.map(() => DURATION_METHOD.withinZones) };
  const charges = chargesOfZones(calculation, prefix, zones, rates);
  return sumOfParts(`${prefix}.general`, MDL, charges, [cite('82')]);
}
