import {
  ASSET_CATEGORIES,
  type AssetCategory,
  type Citation,
  CLASSIFICATION_REGULATION,
  type Rule,
} from '@veghe/rulebook';

/** The best category that one rule of 231/2011 allows. */
export interface Ceiling {
  readonly category: AssetCategory;
  readonly rule: Citation;
  readonly reason: string;
  /** The rule that turned a credit quality step back into a rating, where one did. */
  readonly mapping?: Rule;
}

/** Why an exposure has no category. */
export interface Exemption extends Omit<Ceiling, 'category'> {
  readonly category?: undefined;
}

export type Classification = Ceiling | Exemption;

export function ceiling(category: AssetCategory, item: string, reason: string): Ceiling {
  return { category, rule: CLASSIFICATION_REGULATION.cite(item), reason };
}

function rankOf(category: AssetCategory): number {
  return ASSET_CATEGORIES.indexOf(category);
}

export function isHarsher(category: AssetCategory, than: AssetCategory): boolean {
  return rankOf(category) > rankOf(than);
}

/** Items 18 and 25. Of equal ones, the first. */
export function harsher(first: Ceiling, second: Ceiling | undefined): Ceiling {
  return second !== undefined && isHarsher(second.category, first.category) ? second : first;
}

export function oneStepHarsher(
  { category, reason, mapping }: Ceiling,
  item: string,
  why: string,
): Ceiling {
  const next = ASSET_CATEGORIES[rankOf(category) + 1] ?? category;
  return { ...ceiling(next, item, `${reason}, and one step harsher as ${why}`), mapping };
}

/** Item 20. */
export function isNonPerforming(category: AssetCategory): boolean {
  return isHarsher(category, 'watch');
}
