import { BASE_RATE_HISTORY, RESERVE_RATIO_HISTORY } from '@veghe/rulebook';
import { type Day, Decimal } from '@veghe/values';
import { type Draft, draft } from './draft';

type History = typeof BASE_RATE_HISTORY;

function stepOn(history: History, day: Day): History[number] | undefined {
  return history.findLast(([from]) => from <= day);
}

/** Nothing before the published history begins. */
export function reserveRatioOn(day: Day, currency: string): Decimal | undefined {
  const ratio = stepOn(RESERVE_RATIO_HISTORY, day)?.[currency === 'MDL' ? 1 : 2];
  return ratio === undefined ? undefined : new Decimal(ratio);
}

/** The NBM's real decisions of this day, or on the first day those in force. */
export function policyOf(day: Day, isFirst: boolean): Draft[] {
  const newsIn = (history: History): History[number] | undefined => {
    const step = stepOn(history, day);
    return isFirst || step?.[0] === day ? step : undefined;
  };
  const [ratios, rate] = [newsIn(RESERVE_RATIO_HISTORY), newsIn(BASE_RATE_HISTORY)];
  return [
    ...(ratios
      ? [draft('policy.set', { reserveRatioMdl: ratios[1], reserveRatioFx: ratios[2] })]
      : []),
    ...(rate ? [draft('policy.set', { baseRate: rate[1] })] : []),
  ];
}
