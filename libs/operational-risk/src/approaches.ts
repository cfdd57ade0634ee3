import { type Figure, figure, type Sheet, shown, sumOfParts } from '@veghe/figures';
import { type Rules } from '@veghe/reference';
import { type BusinessLine, OPERATIONAL_RISK, type Rule } from '@veghe/rulebook';
import {
  allKnown,
  type Decimal,
  type Gap,
  isGap,
  MDL,
  notBelowZero,
  sum,
  sumKnown,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { type Observation } from './indicator';

const { cite, basicRate, beta } = OPERATIONAL_RISK;

export function times(key: string, amount: Figure, rule: Rule, rules: Rules): Figure {
  const rate = rules.value(rule);
  const value = whenKnown([amount.value], (known) => known.times(rate));
  return figure(key, MDL, value, () => ({
    formula: `${shown(amount.value, MDL)} × ${shown(rate, 'share')}`,
    rules: [rule],
    parts: [amount],
  }));
}

function meanFormula(amounts: readonly Decimal[] | Gap): string {
  if (isGap(amounts)) return 'unknown';
  if (amounts.length === 0) return 'nothing, as no year is positive';
  return `(${amounts.map((amount) => shown(amount, MDL)).join(' + ')}) ÷ ${amounts.length}`;
}

/** Zero, not a gap: no input is missing, and a gap would hide the ratios of a bank that makes losses. */
function withoutPositiveYear(sheet: Sheet): Decimal {
  sheet.raise({
    kind: 'operational.approach',
    subject: 'basic',
    severity: 'warning',
    message:
      'The relevant indicator is not positive in any year observed, so the basic approach gives no requirement (113/2018, item 16). Check income.reported, and ask the NBM whether it wants another calculation.',
  });
  return ZERO;
}

/** Years that are not positive leave both the sum and the count. */
export function basicApproach(
  sheet: Sheet,
  key: string,
  indicators: readonly Figure[],
  rules: Rules,
): Figure {
  const positive = whenKnown([allKnown(indicators.map(({ value }) => value))], (amounts) =>
    amounts.filter((amount) => amount.gt(0)),
  );
  const mean = whenKnown([positive], (amounts) =>
    amounts.length === 0 ? withoutPositiveYear(sheet) : sum(amounts).div(amounts.length),
  );
  const average = figure('average of the positive years', MDL, mean, () => ({
    formula: meanFormula(positive),
    rules: [cite('16')],
    parts: indicators,
  }));
  return times(key, average, basicRate, rules);
}

/** Lines offset each other within a year. A negative year counts as zero, and stays in the count. */
export function standardisedApproach(key: string, years: readonly Figure[]): Figure {
  const counted = whenKnown([allKnown(years.map(({ value }) => value))], (amounts) =>
    amounts.map(notBelowZero),
  );
  const mean = whenKnown([counted], (amounts) => sum(amounts).div(amounts.length));
  return figure(key, MDL, mean, () => ({
    formula: meanFormula(counted),
    rules: [cite('20'), cite('21')],
    parts: years,
  }));
}

/** What the whole bank's indicator holds beyond its lines. Item 26(3) gives it the highest beta. */
export function unmappedCharge({ year, total, lines }: Observation, rules: Rules): Figure[] {
  const mapped = sumKnown([...lines.values()].map(({ value }) => value));
  const value = whenKnown([total.value, mapped], (all, inLines) => all.minus(inLines));
  if (!isGap(value) && value.isZero()) return [];
  const unmapped = figure(`income of ${year} in no line`, MDL, value, () => ({
    formula: `${shown(total.value, MDL)} − the lines' ${shown(mapped, MDL)}`,
    rules: [cite('26(3)')],
    parts: [total, ...lines.values()],
  }));
  const highest = Object.values(beta).reduce((a, b) => (rules.value(b).gt(rules.value(a)) ? b : a));
  return [times('charge on income in no line', unmapped, highest, rules)];
}

export function yearlyCharge(
  year: number,
  lines: readonly (readonly [BusinessLine, Figure])[],
  unmapped: readonly Figure[],
  rules: Rules,
): Figure {
  const charges = lines.map(([line, amount]) =>
    times(`charge on ${line}`, amount, beta[line], rules),
  );
  return sumOfParts(`operational.charge.${year}`, MDL, [...charges, ...unmapped], [cite('20')]);
}
