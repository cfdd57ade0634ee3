import { type Figure, type Sheet, shown } from '@veghe/figures';
import { type Citation, describeCitation } from '@veghe/rulebook';
import { type Decimal, Gap, isGap, MDL, ratio, spoken, spokenAtLeast } from '@veghe/values';
import { derived, net } from '../arithmetic';

export const LEVELS = ['cet1', 'tier1', 'total'] as const;
export type Level = (typeof LEVELS)[number];

export const LEVEL_NAMES = { cet1: 'CET1', tier1: 'Tier 1', total: 'total capital' } as const;

/** The three keys that every regime publishes besides its ratios. */
export const TOTALS = ['capital.totalExposure', 'capital.requirement', 'capital.surplus'];

const noExposure = (): Gap =>
  Gap.awaited('capital:exposure', 'The total risk exposure is zero, so there is no capital ratio.');

/** The amount that a share of the total risk exposure comes to. */
export function amountAt(key: string, share: Figure, exposure: Figure, rule: Citation): Figure {
  return derived(key, {
    from: [share, exposure],
    value: (rate, amount) => rate.times(amount),
    formula: (rate, amount) => `${rate} of the total risk exposure ${amount}`,
    rules: [rule],
  });
}

export interface Test {
  readonly level: Level;
  readonly minimum: Figure;
  readonly ratioRule: Citation;
  readonly minimumRule: Citation;
}

/** Publishes one level's ratio, minimum, requirement and surplus. The total's keys are bare. */
export function reportRatio(sheet: Sheet, { level, minimum, ratioRule, minimumRule }: Test): void {
  const [funds, exposure] = [sheet.need(`ownFunds.${level}`), sheet.need('capital.totalExposure')];
  const suffix = level === 'total' ? '' : `.${level}`;
  sheet.publish(minimum);
  sheet.publish(
    derived(`capital.ratio.${level}`, {
      unit: 'share',
      from: [funds, exposure],
      value: (held, whole) => ratio(held, whole, noExposure),
      formula: (held, whole) => `${funds.key} ${held} ÷ the total risk exposure ${whole}`,
      rules: [ratioRule],
    }),
  );
  const required = amountAt(`capital.requirement${suffix}`, minimum, exposure, minimumRule);
  sheet.publish(required);
  sheet.publish(net(`capital.surplus${suffix}`, [funds], [required], [minimumRule]));
}

/** Says how a level falls short of a ratio, if it does. Amounts are compared, never rounded ratios. */
export function shortOf(
  sheet: Sheet,
  level: Level,
  required: Decimal,
  what: string,
): string | undefined {
  const funds = sheet.need(`ownFunds.${level}`).value;
  const exposure = sheet.need('capital.totalExposure').value;
  if (isGap(funds) || isGap(exposure)) return undefined;
  const lacking = required.times(exposure).minus(funds);
  if (lacking.lte(0)) return undefined;
  const actual = shown(sheet.need(`capital.ratio.${level}`).value, 'share');
  return `The ${LEVEL_NAMES[level]} ratio is ${actual}, below the ${shown(required, 'share')} ${what}. The bank lacks ${spokenAtLeast(lacking, MDL)}.`;
}

export function raiseBreach(sheet: Sheet, subject: string, message: string | undefined): void {
  if (message) sheet.raise({ kind: 'capital.breach', subject, severity: 'critical', message });
}

export interface Floor {
  readonly subject: string;
  readonly name: string;
  readonly held: Figure;
  readonly floor: Figure;
  readonly rule: Citation;
}

/** Publishes a minimum in lei, and raises a breach where less is held. */
export function reportFloor(sheet: Sheet, { subject, name, held, floor, rule }: Floor): void {
  const [amount, least] = [held.value, sheet.publish(floor).value];
  if (isGap(amount) || isGap(least) || amount.gte(least)) return;
  raiseBreach(
    sheet,
    subject,
    `${name} of ${spoken(amount, MDL)} is below the floor of ${spoken(least, MDL)} (${describeCitation(rule)}). The bank lacks ${spokenAtLeast(least.minus(amount), MDL)}.`,
  );
}
