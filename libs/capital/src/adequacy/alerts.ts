import { type Sheet, shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import { type Decimal, decimal, isGap, MDL } from '@veghe/values';
import { DISTRIBUTION_LIMIT } from './buffers';
import { type PolicyRates } from './policy-rates';
import { type Level, LEVELS, raiseBreach, shortOf } from './ratios';

/** Warns where the ratio meets what is required, but by less than the bank's own margin. */
export function raiseEarlyWarning(
  sheet: Sheet,
  level: Level,
  required: Decimal,
  { settings }: Reference,
): void {
  const margin = settings.get('capitalWarningMargin');
  if (margin === undefined || shortOf(sheet, level, required, '')) return;
  const what = `that keeps its own margin of ${shown(decimal(margin), 'share')}`;
  const message = shortOf(sheet, level, required.plus(margin), what);
  if (message)
    sheet.raise({ kind: 'capital.warning', subject: level, severity: 'warning', message });
}

function limitOnDistributions(sheet: Sheet): string {
  const limit = sheet.figures.get(DISTRIBUTION_LIMIT)?.value;
  return limit === undefined || isGap(limit)
    ? 'Distributions are restricted.'
    : `Distributions are limited to ${shown(limit, MDL)}.`;
}

/** Judges each ratio on the rates that are set. One that is not could only make matters worse. */
export function raiseRatioAlerts(sheet: Sheet, policy: PolicyRates, reference: Reference): void {
  const buffer = policy.bufferSoFar();
  for (const level of LEVELS) {
    const minimum = reference.rules.value(OWN_FUNDS.minimum[level]);
    const required = minimum.plus(policy.addOnSoFar(level));
    const breach =
      shortOf(sheet, level, minimum, 'minimum') ??
      shortOf(sheet, level, required, 'required with the supervisory add-on');
    raiseBreach(sheet, level, breach);
    const short = shortOf(sheet, level, required.plus(buffer), 'required with the buffers');
    if (short && buffer.gt(0)) {
      const message = `${short} ${limitOnDistributions(sheet)}`;
      sheet.raise({ kind: 'capital.buffer', subject: level, severity: 'warning', message });
    }
    raiseEarlyWarning(sheet, level, required.plus(buffer), reference);
  }
}

/** A breach in the first year of 109/2018 may have been excused. Only the NBM can tell. */
export function noteAdjustmentYear(sheet: Sheet): void {
  const { inForce, adjustmentEnds } = OWN_FUNDS;
  if (sheet.day < inForce || sheet.day > adjustmentEnds) return;
  if (![...sheet.alerts.values()].some(({ kind }) => kind === 'capital.breach')) return;
  sheet.note({
    kind: 'rule.transition',
    subject: '109/2018',
    figures: ['capital.*'],
    message: `Until ${adjustmentEnds}, a shortfall that the new definition of own funds caused on ${inForce} is not a violation, but needs an action plan (109/2018, decision, item 9).`,
  });
}
