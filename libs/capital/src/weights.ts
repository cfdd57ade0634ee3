import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Claim, type RiskWeights } from '@veghe/risk-weights';
import { isGap, MDL, whenKnown } from '@veghe/values';

export type Weigh = (name: string, amount: Figure, claim: Claim) => Figure;

/** Weighs amounts in MDL under 111/2018, for the published figure `key`. */
export function weigherFor(key: string, sheet: Sheet, weights: RiskWeights): Weigh {
  return (name, amount, claim) => {
    const found = weights.of(claim);
    const known = isGap(found) ? undefined : found;
    const weight = whenKnown([found], (each) => each.weight);
    for (const rule of known?.uncertainRules ?? []) sheet.relyOn(rule, [key]);
    const value = whenKnown([amount.value, weight], (lei, share) => lei.times(share));
    return figure(name, MDL, value, () => ({
      formula: `${shown(amount.value, MDL)} × weight ${shown(weight, 'share')}`,
      rules: known?.rules,
      parts: [amount],
      entries: known?.entries,
    }));
  };
}
