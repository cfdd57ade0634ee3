import { type Figure, figure, shown, sumOfParts } from '@veghe/figures';
import {
  addMonths,
  counted,
  type Currency,
  type Day,
  DAYS_PER_YEAR,
  type Decimal,
  eachDay,
  isGap,
  type Known,
  MDL,
  whenKnown,
  withDayOfMonth,
} from '@veghe/values';
import { product } from './amounts';
import { policyOn } from './policy';
import { type EarningDay, earningDays, remuneratedSeries } from './remunerated';
import { keyOf, type ReserveDay } from './reserve-day';

/** Days in a row with one balance and one rate. */
interface Stretch extends EarningDay {
  readonly rate: Known<Decimal>;
  length: number;
}

function isSame(a: Known<Decimal>, b: Known<Decimal>): boolean {
  if (a === b) return true;
  if (!isGap(a) && !isGap(b)) return a.eq(b);
  const causes = (value: Known<Decimal>): string =>
    isGap(value) ? value.causes.map(({ message }) => message).join() : '';
  return causes(a) === causes(b);
}

function interestOn(day: ReserveDay, currency: Currency, month: readonly EarningDay[]): Figure[] {
  const { history, sheet } = day;
  const name = currency === MDL ? 'remunerationRateMdl' : 'remunerationRateFx';
  const lacking = { as: 'awaited', since: month[0]?.day ?? sheet.day } as const;
  const stretches: Stretch[] = [];
  for (const earning of month) {
    const rate = isGap(earning.balance)
      ? earning.balance
      : policyOn(day, name, earning.day, lacking);
    const last = stretches.at(-1);
    if (last !== undefined && isSame(last.balance, earning.balance) && isSame(last.rate, rate))
      last.length += 1;
    else stretches.push({ ...earning, rate, length: 1 });
  }
  return stretches.map(({ day: from, balance, settledOn, rate, length }) => {
    const interest = whenKnown([product(balance, rate)], (yearly) =>
      yearly.times(length).div(DAYS_PER_YEAR),
    );
    return figure(`interest from ${from}`, currency, interest, () => ({
      formula: `${shown(balance, currency)} × ${shown(rate, 'share')} × ${counted(length, 'day')} ÷ ${DAYS_PER_YEAR}`,
      parts: [
        history.part(remuneratedSeries(currency), currency, settledOn, sheet),
        history.part(name, 'share', from, sheet),
      ],
    }));
  });
}

/** The interest for this month so far and for the last, and what each comes to in MDL today. */
export function reportRemuneration(day: ReserveDay): void {
  const { sheet, reference, history } = day;
  const rules = [day.rules.items.remuneration];
  const first = withDayOfMonth(sheet.day, 1);
  const days: Day[] = [...eachDay(addMonths(first, -1), sheet.day)];
  const split = days.indexOf(first);

  for (const currency of day.currencies) {
    const earning = earningDays(history, currency, days);
    const months = {
      lastMonthRemuneration: earning.slice(0, split),
      remuneration: earning.slice(split),
    };
    for (const [name, month] of Object.entries(months)) {
      const interest = sheet.publish(
        sumOfParts(keyOf(currency, name), currency, interestOn(day, currency, month), rules),
      );
      if (currency === MDL) continue;
      if (!isGap(interest.value) && !interest.value.isZero()) sheet.valuedIn(currency);
      const inMdl = reference.rates.partInMdl(interest, currency);
      day.publish(keyOf(currency, `${name}InMdl`), MDL, inMdl.value, () => ({
        ...inMdl.working(),
        rules,
      }));
    }
  }
}
