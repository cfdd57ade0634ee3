import { type Figure, figure, type Sheet, shown, sumOfParts } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { OWN_FUNDS, CVA } from '@veghe/rulebook';
import { Gap, isGap, MDL, ratio, sumKnown, whenKnown } from '@veghe/values';
import { CVA_REQUIREMENT } from './cva-charge';
import { type CvaScope } from './cva-scope';
import { publishCvaExposure } from './cva-standardised';
import { usesOriginalExposure } from './placement';

const NEEDS_ORIGINAL_EXPOSURE = Gap.missing(
  'setting:cvaMethod',
  'The alternative CVA method is only for banks on the original exposure method (103/2020, item 12): change cvaMethod or counterpartyMethod.',
);

const NO_MULTIPLIER = (): Gap =>
  Gap.missing('rule:capital.multiplier', 'capital.multiplier is overridden with 0.');

/**
 * Item 12 multiplies the weighted amounts in place of a CVA requirement. They count once in
 * counterparty risk already, so the rest is published as the requirement that has the same effect.
 */
export function reportAlternativeCva(sheet: Sheet, scope: CvaScope, reference: Reference): void {
  const { rules, settings } = reference;
  const factor = rules.value(CVA.alternativeFactor);
  const multiplier = rules.value(OWN_FUNDS.multiplier);
  const allowed = usesOriginalExposure(reference) ? undefined : NEEDS_ORIGINAL_EXPOSURE;
  const contributions = [...scope.inputs].map(([id, inputs]): Figure => {
    publishCvaExposure(sheet, id, inputs);
    const parts = isGap(inputs) ? [] : inputs.map(({ weighted }) => weighted);
    const weighted = sumKnown(parts.map(({ value }) => value));
    const value = whenKnown([weighted, inputs, allowed], (amount) =>
      ratio(amount.times(factor.minus(1)), multiplier, NO_MULTIPLIER),
    );
    return sheet.publish(
      figure(`cva.contribution.${id}`, MDL, value, () => ({
        formula: `weighted ${shown(weighted, MDL)} × (${shown(factor, 'number')} − 1) ÷ ${shown(multiplier, 'number')}`,
        rules: [CVA.alternativeFactor, OWN_FUNDS.multiplier],
        parts,
        entries: settings.entriesOf('cvaMethod', 'counterpartyMethod'),
      })),
    );
  });
  sheet.publish(sumOfParts(CVA_REQUIREMENT, MDL, contributions, [CVA.cite('12')]));
}
