import { type EventData } from '@veghe/events';
import { type CreditQualityStep } from '@veghe/fields';
import { type Rules } from '@veghe/reference';
import { type Citation, type Rule } from '@veghe/rulebook';
import { type Currency, type Day, type Decimal } from '@veghe/values';

export const MOLDOVA = 'MD';

/** In the order of 111/2018, item 11. */
export const EXPOSURE_CLASSES = [
  'central-government',
  'regional-government',
  'public-sector',
  'development-bank',
  'international-organisation',
  'bank',
  'corporate',
  'retail',
  'mortgage',
  'default',
  'high-risk',
  'securitisation',
  'short-term',
  'fund',
  'equity',
  'other',
] as const;
export type ExposureClass = (typeof EXPOSURE_CLASSES)[number];

export type Party = EventData<'counterparty.defined'>;
export type Country = EventData<'country.rated'>;

type Exposure = EventData<'exposure.reported'>;

/** What a weight depends on, beside the counterparty. An exposure's data is such a claim. */
export interface ClaimTerms extends Pick<
  Exposure,
  | 'start'
  | 'step'
  | 'ratings'
  | 'shortTermStep'
  | 'shortTermRatings'
  | 'subordinated'
  | 'foreignFunded'
  | 'tradeFinance'
  | 'preferredCreditor'
  | 'highRisk'
> {
  readonly currency: Currency;
  readonly maturity?: Day;
  /** `equity` is a share. It and `security` are units where the counterparty is a fund. */
  readonly kind?: Exposure['kind'];
}

/** A credit quality step, with the rules that mapped agency ratings to it. */
export interface Assessment {
  readonly step: CreditQualityStep;
  readonly rules: readonly Rule[];
}

export interface Weighting {
  readonly class: ExposureClass;
  readonly weight: Decimal;
  /** Where the weight comes from. */
  readonly rule: Rule | Citation;
  /** The step that chose it: the issue's, the counterparty's or its country's. */
  readonly assessment?: Assessment;
}

export function weightingBy(
  exposureClass: ExposureClass,
  rule: Rule,
  rules: Rules,
  assessment?: Assessment,
): Weighting {
  return { class: exposureClass, weight: rules.value(rule), rule, assessment };
}

export interface RiskWeight extends Weighting {
  /** `rule` and the rating mappings behind it, for a working. */
  readonly rules: readonly (Rule | Citation)[];
  /** Those of them that are not the NBM's own word, for `sheet.relyOn`. */
  readonly uncertainRules: readonly Rule[];
  readonly entries: readonly number[];
  /** The days on which the weight may change by itself. See `crossesEdge`. */
  readonly edges: readonly Day[];
}
