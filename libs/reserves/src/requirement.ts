import { type Figure, shown } from '@veghe/figures';
import { RESERVE_TRANSITION_2018, RESERVES_1995 } from '@veghe/rulebook';
import {
  type Currency,
  type Decimal,
  isGap,
  type Known,
  MDL,
  notBelowZero,
  ONE,
  smaller,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { isNil, product, shortfall } from './amounts';
import { baseSeries } from './daily-base';
import { VAULT_CASH_SERIES } from './holdings';
import { meanOf } from './mean';
import { policyOn } from './policy';
import { keyOf, type ReserveDay } from './reserve-day';

export interface Requirement {
  readonly currency: Currency;
  readonly base: Figure;
  /** What the NBM's accounts must hold before any exemption. */
  readonly full: Known<Decimal>;
  /** The share of it that no exemption waives. */
  readonly bindingShare: Known<Decimal>;
  readonly required: Figure;
}

function reportBases(day: ReserveDay, currency: Currency): Figure {
  const { sheet, counted, period } = day;
  const { items } = day.rules;
  const series = baseSeries(currency, day.isPooled);
  const rules = [
    items.base,
    period.isTransition ? RESERVE_TRANSITION_2018.citation : items.periods,
  ];
  if (counted.nextObserved.length > 0) {
    sheet.publish(
      meanOf(day, keyOf(currency, 'nextBase'), currency, {
        series,
        days: counted.nextObserved,
        rules,
      }),
    );
  }
  return sheet.publish(
    meanOf(day, keyOf(currency, 'base'), currency, { series, days: counted.observed, rules }),
  );
}

/** The ratio in force on the period's first day. Nobody is alerted to it before a base needs it. */
function reportRatio(day: ReserveDay, currency: Currency, base: Figure): Figure {
  const { history, sheet, period, reference } = day;
  const key = keyOf(currency, 'ratio');
  const name = currency === MDL ? 'reserveRatioMdl' : 'reserveRatioFx';
  const { from } = period.maintenance;
  const { ratio: ownRatio } = RESERVES_1995;
  if (day.isPooled && !history.has(name, from) && period.observance.from >= ownRatio.from) {
    return day.publish(key, 'share', reference.rules.value(ownRatio), () => ({
      formula: "the regulation's own ratio, as policy.set gives none",
      rules: [ownRatio],
    }));
  }
  const firstDay = history.value(baseSeries(currency, day.isPooled), from);
  const isNeeded = !isGap(base.value) && !base.value.isZero();
  const value = history.has(baseSeries(currency, day.isPooled), from)
    ? policyOn(day, name, from, { as: isNeeded ? 'missing' : 'awaited', since: from })
    : firstDay;
  return day.publish(key, 'share', value, () => ({
    formula: `${name} as in force on ${from}, the period's first day`,
    rules: [day.rules.items.ratio],
    parts: [history.part(name, 'share', from, sheet)],
  }));
}

/** Under 5/08, cash is averaged over the same days as the account that it relieves. */
function reportVaultCash(day: ReserveDay, base: Figure): Figure {
  const { vaultCashShare } = RESERVES_1995;
  const days = day.period.isBlocked ? day.counted.observed : day.counted.elapsed;
  const rules = [vaultCashShare];
  const cash = day.sheet.publish(
    meanOf(day, keyOf(MDL, 'averageVaultCash'), MDL, { series: VAULT_CASH_SERIES, days, rules }),
  );
  const share = day.reference.rules.value(vaultCashShare);
  const cap = product(base.value, share);
  const value = isNil(cap)
    ? ZERO
    : whenKnown([cash.value, cap], (held, most) => notBelowZero(smaller(held, most)));
  return day.publish(keyOf(MDL, 'countedVaultCash'), MDL, value, () => ({
    formula: `the lesser of average cash ${shown(cash.value, MDL)} and ${shown(share, 'share')} of base ${shown(base.value, MDL)}`,
    rules,
    parts: [cash, base],
  }));
}

export function reportRequirement(
  day: ReserveDay,
  currency: Currency,
  exempt: Figure | undefined,
): Requirement {
  const base = reportBases(day, currency);
  const ratio = reportRatio(day, currency, base);
  const cash = day.isPooled ? reportVaultCash(day, base) : undefined;
  const full = shortfall(product(base.value, ratio.value), cash?.value ?? ZERO);
  const bindingShare = whenKnown([exempt?.value ?? ZERO], (share) => ONE.minus(share));
  if (exempt !== undefined) day.sheet.publish(exempt);

  const required = day.publish(
    keyOf(currency, 'required'),
    currency,
    product(full, bindingShare),
    () => {
      const gross = `base ${shown(base.value, currency)} × ratio ${shown(ratio.value, 'share')}`;
      const net = cash === undefined ? gross : `${gross} − vault cash ${shown(cash.value, MDL)}`;
      return {
        formula:
          exempt === undefined ? net : `(${net}) × (1 − exempt ${shown(exempt.value, 'share')})`,
        rules: [day.rules.items.required],
        parts: [base, ratio, cash, exempt].filter((part) => part !== undefined),
      };
    },
  );
  return { currency, base, full, bindingShare, required };
}
