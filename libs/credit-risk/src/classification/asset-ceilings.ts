import { type Rules } from '@veghe/reference';
import { type Horizon } from '@veghe/risk-weights';
import {
  ASSET_CATEGORIES,
  type AssetCategory,
  CLASSIFICATION_RULES,
  type Rule,
} from '@veghe/rulebook';
import { counted } from '@veghe/values';
import { type Exposure } from '../exposure';
import { type Ceiling, ceiling, harsher, isNonPerforming, oneStepHarsher } from './ceiling';

type Scale = Readonly<Partial<Record<AssetCategory, Rule>>>;
type Finding = NonNullable<Exposure['findings']>[number];

const STANDARD = ceiling('standard', '13', 'no rule makes it worse');
const HARSHEST_FIRST = ASSET_CATEGORIES.toReversed();

const BY_FINDING: Readonly<Partial<Record<Finding, Ceiling>>> = {
  litigation: ceiling('doubtful', '16(e)', 'it is the subject of litigation'),
  'demand-unmet': ceiling('watch', '31', 'it is repayable on demand, and a payment was missed'),
  relapsed: ceiling('substandard', '32', 'it was non-performing before, and is late again'),
  'called-commitment': ceiling('substandard', '36', 'it arose from a commitment that was called'),
  'no-credit-history': ceiling('substandard', '39(3)', "the debtor's credit history is lacking"),
  'weak-surety': ceiling('substandard', '39(4)', 'its only security is a weak surety'),
};

/** The harshest category whose threshold the count has reached. */
function onScale(count: number, scale: Scale, reason: string, rules: Rules): Ceiling | undefined {
  for (const category of HARSHEST_FIRST) {
    const rule = scale[category];
    if (rule !== undefined && count >= rules.count(rule)) return { category, rule, reason };
  }
  return undefined;
}

/** Items 14 to 17, and the scales of items 33 to 34, which are nowhere milder. */
function byArrears({ daysPastDue = 0, smallLoan }: Exposure, rules: Rules): Ceiling {
  if (daysPastDue === 0 && smallLoan === undefined) return STANDARD;
  const reason = `it is ${counted(daysPastDue, 'day')} past due`;
  const general = onScale(daysPastDue, CLASSIFICATION_RULES.daysPastDue, reason, rules);
  if (smallLoan === undefined) return general ?? STANDARD;

  let own = onScale(daysPastDue, CLASSIFICATION_RULES.smallLoanDays[smallLoan.kind], reason, rules);
  if (own !== undefined && smallLoan.kind === 'unsecured' && smallLoan.infrequent === true) {
    own = oneStepHarsher(own, '33(2)', 'it is paid less often than monthly');
  }
  if (smallLoan.weakProcedures === true) {
    own = oneStepHarsher(own ?? STANDARD, '34', "the bank's procedures have shortcomings");
  }
  return harsher(own ?? STANDARD, general);
}

/** Items 19 and 30. */
function byRescheduling(
  { rescheduled }: Exposure,
  rules: Rules,
  horizon: Horizon,
): Ceiling | undefined {
  if (rescheduled === undefined || !horizon.hasCome(rescheduled.on)) return undefined;
  const { kind, on, priorCategory, irregular, repeated, revolving } = rescheduled;
  const reason = `it was ${kind} on ${on}`;
  const prior = ceiling(priorCategory, '19', `${reason}, in this category`);
  const isOnProbation = !horizon.isPast(on, rules.count(CLASSIFICATION_RULES.probationMonths));
  if (priorCategory === 'loss') return prior;
  if (revolving === true) return isOnProbation ? prior : undefined;

  const item = kind === 'prolonged' ? '30(1)' : '30(2)';
  const isSevere = kind === 'renegotiated' || repeated === true;
  const atFirst = harsher(ceiling(isSevere ? 'substandard' : 'watch', item, reason), prior);
  if (irregular === true) return oneStepHarsher(atFirst, item, 'it is not paid regularly');
  if (isOnProbation) return atFirst;
  if (repeated === true) return ceiling('substandard', '30(1)', 'it was prolonged repeatedly');
  return isNonPerforming(atFirst.category) ? ceiling('watch', item, reason) : undefined;
}

/** Item 39(2). */
function byInterest({ interest }: Exposure, rules: Rules): Ceiling | undefined {
  if (interest === undefined) return undefined;
  const { interestMonths, interestGraceMonths, longCycleMonths } = CLASSIFICATION_RULES;
  const { months = 0, graceMonths = 0, exemption } = interest;
  if (exemption === 'government' || exemption === 'international-funds') return undefined;
  if (exemption !== undefined && months <= rules.count(longCycleMonths)) return undefined;
  const wait = Math.max(months, graceMonths > rules.count(interestGraceMonths) ? graceMonths : 0);
  return onScale(wait, interestMonths, `its interest waits ${counted(wait, 'month')}`, rules);
}

/** Items 40 and 40¹. */
function byRepossession(
  { repossessed }: Exposure,
  rules: Rules,
  horizon: Horizon,
): Ceiling | undefined {
  if (repossessed === undefined) return undefined;
  const { kind, on, extendedUntil, ownerInsolvent } = repossessed;
  const rule = CLASSIFICATION_RULES.repossessedMonths[kind];
  if (ownerInsolvent === true) return { category: 'loss', rule, reason: 'its owner is insolvent' };
  const reason = `it was taken for a debt on ${on}`;
  if (!horizon.isPast(on, rules.count(rule))) return { category: 'substandard', rule, reason };
  const hasTime =
    kind === 'real-estate' || (extendedUntil !== undefined && !horizon.isPast(extendedUntil));
  return { category: hasTime ? 'doubtful' : 'loss', rule, reason: `${reason}, and is not sold` };
}

/** The harshest category that the exposure's own facts call for. */
export function ownCeiling(exposure: Exposure, rules: Rules, horizon: Horizon): Ceiling {
  const { category, findings, daysPastDue = 0 } = exposure;
  let worst = byArrears(exposure, rules);
  if (category !== undefined && category !== worst.category) {
    worst = harsher(worst, ceiling(category, '11', 'the bank classifies it so'));
  }
  worst = harsher(worst, byRescheduling(exposure, rules, horizon));
  worst = harsher(worst, byInterest(exposure, rules));
  worst = harsher(worst, byRepossession(exposure, rules, horizon));
  for (const finding of findings?.toSorted() ?? []) {
    if (finding !== 'relapsed' || daysPastDue > 0) worst = harsher(worst, BY_FINDING[finding]);
  }
  return worst;
}
