import { type Figure, shown } from '@veghe/figures';
import {
  counted,
  Decimal,
  isGap,
  type Known,
  MDL,
  notBelowZero,
  summable,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { isNil, product, shortfall } from './amounts';
import { fineRate } from './fine-rate';
import { heldSeries } from './holdings';
import { raiseLoroAlert } from './loro-alerts';
import { meanOf } from './mean';
import { type Requirement } from './requirement';
import { keyOf, type ReserveDay } from './reserve-day';

const money = (amount: Known<Decimal>): string => shown(amount, MDL);

function reportDeficit(day: ReserveDay, required: Figure, average: Figure): Figure {
  const { items } = day.rules;
  const deficit = day.publish(
    keyOf(MDL, 'deficit'),
    MDL,
    shortfall(required.value, average.value),
    () => ({
      formula: `required ${money(required.value)} − average held ${money(average.value)}, not below 0`,
      rules: [items.average, items.deficit],
      parts: [required, average],
    }),
  );
  const rate = fineRate(day, day.calendarDays);
  const fine = isGap(deficit.value) ? deficit.value : product(deficit.value, rate.value);
  return day.publish(keyOf(MDL, 'fine'), MDL, fine, () => ({
    formula: `deficit ${money(deficit.value)} × rate ${shown(rate.value, 'share')}`,
    rules: [items.fine],
    parts: [deficit, rate],
  }));
}

/** What the morning's question needs: it does not wait for today's balance. */
function reportNeededFromToday(day: ReserveDay, required: Figure): void {
  const { elapsed, remaining } = day.counted;
  if (elapsed.at(-1) !== day.sheet.day) return;
  const [length, daysToGo] = [elapsed.length + remaining.length, remaining.length + 1];
  const before = day.history.total(heldSeries(MDL), elapsed.slice(0, -1), day.sheet.day);
  const outstanding = shortfall(product(required.value, new Decimal(length)), before);
  const needed = isNil(required.value)
    ? ZERO
    : whenKnown([outstanding], (total) => summable(total.div(daysToGo)));
  day.publish(keyOf(MDL, 'neededFromToday'), MDL, needed, () => ({
    formula: `(required ${money(required.value)} × ${length} − held before today ${money(before)}) ÷ ${counted(daysToGo, day.dayNoun)}, not below 0`,
    rules: [day.rules.items.average],
    parts: [required, day.sheet.need(keyOf(MDL, 'averageHeld'))],
  }));
}

/** The MDL reserve as an average of the Loro balance, which only the period's last day settles. */
export function reportLoroAverage(day: ReserveDay, { required }: Requirement): void {
  const { sheet, history, dayNoun } = day;
  const { elapsed, remaining } = day.counted;
  const rules = [day.rules.items.average];
  const series = heldSeries(MDL);
  const length = elapsed.length + remaining.length;
  const held = sheet.need(keyOf(MDL, 'held'));
  const soFar = history.total(series, elapsed, sheet.day);
  const average = sheet.publish(
    meanOf(day, keyOf(MDL, 'averageHeld'), MDL, { series, days: elapsed, rules }),
  );

  const projection = whenKnown([soFar, held.value], (total, today) =>
    total.plus(today.times(remaining.length)).div(Math.max(length, 1)),
  );
  const projected = day.publish(keyOf(MDL, 'projectedAverage'), MDL, projection, () => ({
    formula: `(held so far ${money(soFar)} + today's ${money(held.value)} × ${counted(remaining.length, dayNoun)} left) ÷ ${length}`,
    rules,
    parts: [average, held],
  }));
  const excess = whenKnown([projection, required.value], (has, owed) =>
    notBelowZero(has.minus(owed)),
  );
  day.publish(keyOf(MDL, 'excess'), MDL, excess, () => ({
    formula: `projected average ${money(projection)} − required ${money(required.value)}, not below 0`,
    rules: [day.rules.items.deficit],
    parts: [projected, required],
  }));

  const outstanding = shortfall(product(required.value, new Decimal(length)), soFar);
  if (remaining.length > 0) {
    const needed = isNil(required.value)
      ? ZERO
      : whenKnown([outstanding], (total) => summable(total.div(remaining.length)));
    day.publish(keyOf(MDL, 'neededDaily'), MDL, needed, () => ({
      formula: `(required ${money(required.value)} × ${length} − held so far ${money(soFar)}) ÷ ${counted(remaining.length, dayNoun)} left, not below 0`,
      rules,
      parts: [required, average],
    }));
  }
  reportNeededFromToday(day, required);
  const fine = day.isLastDay ? reportDeficit(day, required, average).value : undefined;
  whenKnown([required.value, projection, held.value, outstanding], (owed, mean, today, total) =>
    raiseLoroAlert(day, { required: owed, projected: mean, held: today, outstanding: total, fine }),
  );
}
