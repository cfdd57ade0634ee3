import { type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import { type Day } from '@veghe/values';

export type Regime = '269/2001' | '109/2018';

function inForceOn(day: Day): Regime {
  return day < OWN_FUNDS.inForce ? '269/2001' : '109/2018';
}

export function regimeOf({ settings, today }: Reference): Regime {
  const chosen = settings.get('capitalRegime') ?? 'by-date';
  return chosen === 'by-date' ? inForceOn(today) : chosen;
}

export function noteForcedRegime(sheet: Sheet, regime: Regime): void {
  if (regime === inForceOn(sheet.day)) return;
  sheet.note({
    kind: 'rule.forced-regime',
    subject: regime,
    figures: ['ownFunds.*', 'capital.*'],
    message: `capitalRegime applies ${regime} to a day on which ${inForceOn(sheet.day)} governed capital.`,
  });
}
