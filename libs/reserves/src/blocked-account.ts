import { carriedFrom, type Figure } from '@veghe/figures';
import { type Rule, RESERVES_2004 } from '@veghe/rulebook';
import { type Store, type Table } from '@veghe/state';
import { counted, type Day, Decimal, isGap, MDL } from '@veghe/values';
import { isShort } from './amounts';
import { overdueSeries } from './deposit';
import { keyOf, type ReserveDay } from './reserve-day';

type Outcome = 'failedPeriods' | 'metPeriods';

/** The latest periods that all ended alike. */
interface Run {
  readonly outcome: Outcome;
  readonly length: number;
  readonly endedOn: Day;
}

/** How the period that ends today went, or nothing where a gap hides it. */
function outcomeOf({ period, sheet, history, calendarDays }: ReserveDay): Outcome | undefined {
  const series = overdueSeries(MDL);
  const deficits = period.isBlocked
    ? calendarDays
        .filter((day) => history.has(series, day))
        .map((day) => history.value(series, day))
    : [sheet.need(keyOf(MDL, 'deficit')).value];
  if (deficits.some(isShort)) return 'failedPeriods';
  return deficits.some(isGap) ? undefined : 'metPeriods';
}

/**
 * Under 85/2004, failed periods send the MDL reserve to a blocked account and met ones bring it back.
 * Either move takes a decision of the NBM (items 49 and 53), so this only says when one is due.
 */
export class BlockedAccountWatch {
  private readonly runs: Table<Run>;

  constructor(store: Store) {
    this.runs = store.table('reserves.run');
  }

  report(day: ReserveDay): void {
    if (day.period.regime !== '85/2004') return this.runs.delete(MDL);
    const before = this.runs.get(MDL);
    if (day.isLastDay) this.extend(before, outcomeOf(day), day.sheet.day);
    const { failedPeriodsToBlock, metPeriodsToRelease } = RESERVES_2004;
    const reason = day.reference.settings.get('blockedReserveAccount') ?? 'none';
    const toRelease = metPeriodsToRelease[reason === 'none' ? 'deficits' : reason];
    const failed = this.publish(day, 'failedPeriods', failedPeriodsToBlock, before);
    const met = this.publish(day, 'metPeriods', toRelease, before);
    if (day.period.isTransition || day.isLicenceWithdrawn) return;

    const { rules } = day.reference;
    if (reason === 'none' && failed >= rules.count(failedPeriodsToBlock)) {
      day.sheet.raise({
        kind: 'reserve.blocking-due',
        subject: MDL,
        severity: 'critical',
        message: `The MDL reserve was short in ${counted(failed, 'period')} in a row, so it must move to a blocked account. When the NBM decides so, send bank.configured with blockedReserveAccount.`,
      });
    } else if (reason !== 'none' && met >= rules.count(toRelease)) {
      day.sheet.raise({
        kind: 'reserve.release-due',
        subject: MDL,
        severity: 'info',
        message: `The MDL reserve was met in ${counted(met, 'period')} in a row. If the bank also meets its liquidity and capital requirements, the NBM returns the reserve to the Loro account.`,
      });
    }
  }

  private extend(run: Run | undefined, outcome: Outcome | undefined, endedOn: Day): void {
    if (outcome === undefined) return this.runs.delete(MDL);
    const length = run?.outcome === outcome ? run.length + 1 : 1;
    this.runs.set(MDL, { outcome, length, endedOn });
  }

  private publish(day: ReserveDay, outcome: Outcome, rule: Rule, before: Run | undefined): number {
    const key = keyOf(MDL, outcome);
    const lengthOf = (run?: Run): number => (run?.outcome === outcome ? run.length : 0);
    const length = lengthOf(this.runs.get(MDL));
    day.publish(key, 'count', new Decimal(length), () => {
      const parts: Figure[] = day.isLastDay ? [day.sheet.need(keyOf(MDL, 'fine'))] : [];
      if (before !== undefined)
        parts.push(carriedFrom(before.endedOn, key, 'count', new Decimal(lengthOf(before))));
      return {
        formula: `the latest ended periods that are known to have ${outcome === 'failedPeriods' ? 'had a' : 'had no'} deficit, in a row: ${length}`,
        rules: [rule],
        parts,
      };
    });
    return length;
  }
}
