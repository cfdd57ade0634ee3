import { type Sheet, shown } from '@veghe/figures';
import { isGap, MDL, sumKnown } from '@veghe/values';
import { type Holding } from './holdings';
import { type ReportedItems } from './reported-items';

export function noteNoExposures(sheet: Sheet): void {
  sheet.note({
    kind: 'own-funds.as-reported',
    subject: 'exposures',
    figures: ['ownFunds.*'],
    message:
      'No exposures have been sent, so own funds are the reported items: no shortfall of allowances is deducted, and general adjustments are not capped.',
  });
}

/** Credit risk leaves out the exposures marked `ownFundsItem`. They must not vanish altogether. */
export function raiseUnmatchedAssets(
  sheet: Sheet,
  items: ReportedItems,
  holdings: readonly Holding[],
): void {
  const marked = sheet.figures.get('credit.ownFundsItems')?.value;
  if (marked === undefined || isGap(marked)) return;
  const assets = items.parts(
    'intangibles',
    'goodwill',
    'deferred-tax-assets',
    'deferred-tax-temporary',
    'pension-assets',
    'own-cet1',
    'own-at1',
    'own-t2',
    'other-deduction',
  );
  const held = holdings.map(({ gross }) => gross);
  const reported = sumKnown([...assets, ...held].map(({ value }) => value));
  if (isGap(reported) || marked.lte(reported)) return;
  sheet.raise({
    kind: 'data.mismatch',
    subject: 'own-funds-items',
    severity: 'warning',
    message: `Exposures of ${shown(marked, MDL)} are marked ownFundsItem, but the deductible assets and holdings come to only ${shown(reported, MDL)}. The rest is neither weighted nor deducted: report it, or remove the mark.`,
  });
}
