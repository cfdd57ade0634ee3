import { type Figure, figure } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { isIntragroup, type Party, type Ratings } from '@veghe/risk-weights';
import { CVA } from '@veghe/rulebook';
import { isGap } from '@veghe/values';

/** Items 8 and 9. Unlike the EU's, they exempt no corporate and no international organisation. */
const EXEMPTIONS: Partial<Record<Party['kind'], string>> = {
  'qualifying-ccp': '8',
  'development-bank': '9(2)',
  'central-government': '9(3)',
  'central-bank': '9(3)',
  'regional-government': '9(3)',
  'public-sector': '9(4)',
};

/** The item that exempts trades with this party, if any does. */
export function exemptionOf(party: Party): string | undefined {
  return EXEMPTIONS[party.kind] ?? (isIntragroup(party) ? '9(5)' : undefined);
}

/** Item 10(2). */
export function cvaWeightOf(
  key: string,
  id: string,
  reference: Reference,
  ratings: Ratings,
): Figure {
  const party = reference.counterparty(id);
  if (isGap(party))
    return figure(key, 'share', party, () => ({ formula: 'by its credit quality' }));
  const assessment = ratings.ofParty(party.data);
  const unrated = party.data.highRisk ? CVA.highRiskWeight : CVA.unratedWeight;
  const rule = assessment === undefined ? unrated : CVA.weight[assessment.step];
  return figure(key, 'share', reference.rules.value(rule), () => ({
    formula: assessment
      ? `that of credit quality step ${assessment.step}`
      : 'that of an unrated party',
    rules: [rule, ...(assessment?.rules ?? [])],
    entries: [party.seq],
  }));
}
