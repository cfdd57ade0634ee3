import { type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { OWN_FUNDS } from '@veghe/rulebook';
import { type Gap, MDL } from '@veghe/values';
import { awaitsFeed, publishAll, publishBlocked, ruleFigure, total } from '../arithmetic';
import { type ReportedItems } from '../own-funds/reported-items';
import { noteAdjustmentYear, raiseRatioAlerts } from './alerts';
import { reportAt1Trigger } from './at1-trigger';
import { reportBuffers } from './buffers';
import { PolicyRates } from './policy-rates';
import { LEVELS, reportFloor, reportRatio, TOTALS } from './ratios';
import { exposureLines } from './total-exposure';

const { cite, initialCapital } = OWN_FUNDS;

function reportRatios(sheet: Sheet, reference: Reference, items: ReportedItems): void {
  const { rules } = reference;
  const lines = exposureLines(sheet, rules);
  const exposure = total('capital.totalExposure', lines, [cite('132'), cite('133')]);
  if (awaitsFeed(exposure, 'exposures')) {
    // A bank that sends no exposures has no use for forty more blocked keys.
    const ratios = LEVELS.map((level) => `capital.ratio.${level}`);
    return publishBlocked(sheet, [...TOTALS, ...ratios], exposure.value as Gap);
  }
  publishAll(sheet, [...lines, exposure]);
  for (const level of LEVELS) {
    const minimumRule = OWN_FUNDS.minimum[level];
    const minimum = ruleFigure(`capital.minimum.${level}`, 'share', minimumRule, rules);
    reportRatio(sheet, { level, minimum, minimumRule, ratioRule: cite('131') });
  }
  const policy = new PolicyRates(reference.policy);
  reportBuffers(sheet, policy, items.of('interim-profit'), rules);
  raiseRatioAlerts(sheet, policy, reference);
  reportAt1Trigger(sheet, items, rules);
}

/** Judges own funds against the requirements of 109/2018 and the buffers. */
export function reportAdequacy(sheet: Sheet, reference: Reference, items: ReportedItems): void {
  reportRatios(sheet, reference, items);
  if (!items.wereSent) return;
  const floor = ruleFigure('ownFunds.floor', MDL, initialCapital, reference.rules);
  const held = sheet.need('ownFunds.total');
  sheet.relyOn(initialCapital, [floor.key]);
  reportFloor(sheet, {
    subject: 'initial-capital',
    name: 'Total capital',
    held,
    floor,
    rule: cite('134'),
  });
  noteAdjustmentYear(sheet);
}
