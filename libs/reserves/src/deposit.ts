import { type Figure, figure, shown } from '@veghe/figures';
import { RESERVE_TRANSITION_2018, RESERVES_2004 } from '@veghe/rulebook';
import {
  addDays,
  type Currency,
  type Day,
  dayOfMonth,
  Gap,
  isGap,
  type Known,
  MDL,
  notBelowZero,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { isShort, product, shortfall } from './amounts';
import { raiseDepositAlerts } from './deposit-alerts';
import { fineRate } from './fine-rate';
import { type Requirement } from './requirement';
import { keyOf, type ReserveDay } from './reserve-day';

const fullSeries = (currency: Currency): string => `${currency} required before exemptions`;

export function overdueSeries(currency: Currency): string {
  return `${currency} overdue deficit`;
}

/** The day by whose close the period's reserve must be in the account. */
function deadlineOf(
  { period, rules, reference, isPooled }: ReserveDay,
  currency: Currency,
): Known<Day> {
  const { from } = period.maintenance;
  const rule = currency === MDL ? RESERVES_2004.blockedDeadline : rules.fxDeadline;
  if (!isPooled && rule !== undefined)
    return addDays(from, reference.rules.count(rule) - dayOfMonth(from));
  const days = reference.policy.get('reserveTopUpDays');
  if (days !== undefined) return addDays(period.observance.to, days);
  return Gap.missing(
    'policy:reserveTopUpDays',
    'No deadline for the blocked account is known: send policy.set with reserveTopUpDays.',
  );
}

/** In March 2018 the old requirement bound for four days of the new period. */
function reportPreviousDeficit(
  day: ReserveDay,
  requirement: Requirement,
  held: Figure,
): Figure | undefined {
  const { period, history, sheet } = day;
  const { currency, bindingShare } = requirement;
  if (period.previousFxHeldUntil === undefined || sheet.day > period.previousFxHeldUntil)
    return undefined;
  const previous = history.part(fullSeries(currency), currency, period.observance.to, sheet);
  const value = shortfall(product(previous.value, bindingShare), held.value);
  return day.publish(keyOf(currency, 'transitionDeficit'), currency, value, () => ({
    formula: `last required under 85/2004 ${shown(previous.value, currency)} × ${shown(bindingShare, 'share')} not exempt − held ${shown(held.value, currency)}, not below 0`,
    rules: [RESERVE_TRANSITION_2018.citation],
    parts: [previous, held],
  }));
}

/** Each day is fined in the reserve's currency, and the period's sum is converted at today's rate. */
function reportFine(day: ReserveDay, currency: Currency, overdue: Figure): Figure {
  const { history, sheet, reference } = day;
  const rules = [day.rules.items.fine];
  const series = `${currency} fine for the day`;
  const rate = fineRate(day, [sheet.day]);
  const today = isGap(overdue.value) ? overdue.value : product(overdue.value, rate.value);
  history.record(sheet, {
    [series]: day.publish(keyOf(currency, 'dailyFine'), currency, today, () => ({
      formula: `overdue ${shown(overdue.value, currency)} × rate ${shown(rate.value, 'share')}`,
      rules,
      parts: [overdue, rate],
    })),
  });

  // A Loro account that is blocked inside a period has no such fine for the days before.
  const days = day.calendarDays.filter((each) => each === sheet.day || history.has(series, each));
  const total = history.total(series, days, sheet.day);
  if (isShort(total)) sheet.valuedIn(currency);
  const inMdl = whenKnown([total], (known) => reference.rates.toMdl(known, currency));
  return day.publish(keyOf(currency, 'fine'), MDL, inMdl, () => ({
    formula: `the sum of the period's daily fines ${shown(total, currency)}${currency === MDL ? '' : ` × rate ${shown(reference.rates.of(currency), 'number')}`}`,
    rules,
    parts: days.map((each) => history.part(series, currency, each, sheet)),
    entries: reference.rates.entriesOf(currency),
  }));
}

/** A reserve that must stand whole at every close from a deadline: USD, EUR, or a blocked account. */
export function reportDeposit(day: ReserveDay, requirement: Requirement): void {
  const { sheet, history } = day;
  const { currency, required } = requirement;
  const rules = [day.rules.items.deficit];
  const held = sheet.need(keyOf(currency, 'held'));
  const money = ({ value }: Figure): string => shown(value, currency);
  history.record(sheet, { [fullSeries(currency)]: { value: requirement.full } });

  const deficit = day.publish(
    keyOf(currency, 'deficit'),
    currency,
    shortfall(required.value, held.value),
    () => ({
      formula: `required ${money(required)} − held ${money(held)}, not below 0`,
      rules,
      parts: [required, held],
    }),
  );
  const excess = whenKnown([held.value, required.value], (a, b) => notBelowZero(a.minus(b)));
  day.publish(keyOf(currency, 'excess'), currency, excess, () => ({
    formula: `held ${money(held)} − required ${money(required)}, not below 0`,
    rules,
    parts: [held, required],
  }));

  const deadline = deadlineOf(day, currency);
  const isDue = whenKnown([deadline], (known) => sheet.day >= known);
  // What was held before the deadline is never fined, so not knowing it must not block the fine.
  const due =
    isDue === false
      ? whenKnown([required.value], () => ZERO)
      : whenKnown([deficit.value], (known) =>
          known.isZero() ? ZERO : whenKnown([isDue], () => known),
        );
  const previous = reportPreviousDeficit(day, requirement, held);
  const overdue =
    previous !== undefined && isDue === false
      ? previous
      : figure('overdue deficit', currency, due, () => ({
          formula: `the deficit, from the close of ${isGap(deadline) ? 'an unknown deadline' : deadline} on`,
          rules:
            currency === MDL || day.rules.fxDeadline === undefined ? rules : [day.rules.fxDeadline],
          parts: [deficit],
        }));
  const fine = reportFine(day, currency, overdue);
  history.record(sheet, { [overdueSeries(currency)]: overdue });
  raiseDepositAlerts(day, {
    currency,
    deadline,
    deficit: deficit.value,
    overdue: overdue.value,
    fine: fine.value,
    wasOverdue: isShort(history.value(overdueSeries(currency), addDays(sheet.day, -1))),
  });
}
