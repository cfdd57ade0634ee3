import { type Figure, figure } from '@veghe/figures';
import { type Rule } from '@veghe/rulebook';
import { type Day, Decimal, Gap, type Known } from '@veghe/values';
import { type ReserveDay } from './reserve-day';

const LABELS = {
  reserveRatioMdl: 'reserve ratio for MDL',
  reserveRatioFx: 'reserve ratio for convertible currencies',
  baseRate: 'base rate',
  remunerationRateMdl: 'remuneration rate for MDL',
  remunerationRateFx: 'remuneration rate for USD and EUR',
  repoRate: 'two-month repo rate',
  reserveFineMargin: 'daily margin of the fine',
  reserveUnremuneratedShare: 'unremunerated share of the base',
} as const;

export type PolicyField = keyof typeof LABELS;

/** Keeps today's policy, as a period is judged by what was in force on each of its days. */
export function recordPolicy({ reference: { policy }, history, sheet }: ReserveDay): void {
  const fields = Object.keys(LABELS) as PolicyField[];
  const readings = fields.flatMap((name) => {
    const text = policy.get(name);
    if (text === undefined) return [];
    return [[name, { value: new Decimal(text), entries: policy.entriesOf(name) }] as const];
  });
  history.record(sheet, Object.fromEntries(readings));
}

/**
 * A field of `policy.set` as it stood on a day. `lacking` says whether its absence alerts anyone.
 * The gap names `since`, so that the days of one period share a message.
 */
export function policyOn(
  { history }: ReserveDay,
  name: PolicyField,
  day: Day,
  lacking: { readonly as: 'missing' | 'awaited'; readonly since: Day },
): Known<Decimal> {
  if (history.has(name, day)) return history.value(name, day);
  return Gap[lacking.as](
    `policy:${name}`,
    `No ${LABELS[name]} is known: send policy.set with ${name}, dated ${lacking.since} or earlier.`,
  );
}

/** A number that the regime's text gives or, where our text lacks it, that today's policy does. */
export function ruleOrPolicy(
  day: ReserveDay,
  rule: Rule | undefined,
  name: PolicyField,
  lacking: 'missing' | 'awaited',
): Figure {
  const { reference, sheet, period } = day;
  if (rule !== undefined) {
    return figure(LABELS[name], 'share', reference.rules.value(rule), () => ({
      formula: `the rule ${rule.id}`,
      rules: [rule],
    }));
  }
  const value = policyOn(day, name, sheet.day, { as: lacking, since: period.maintenance.from });
  return figure(LABELS[name], 'share', value, () => ({
    formula: `${name} of policy.set`,
    entries: reference.policy.entriesOf(name),
  }));
}
