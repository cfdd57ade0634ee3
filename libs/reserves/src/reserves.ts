import { type Entry } from '@veghe/events';
import { type Sheet } from '@veghe/figures';
import { type Ledger } from '@veghe/ledger';
import { type Reference } from '@veghe/reference';
import { type Projection } from '@veghe/state';
import { Decimal } from '@veghe/values';
import { BlockedAccountWatch } from './blocked-account';
import { reportDailyBases } from './daily-base';
import { reportDeposit } from './deposit';
import { Exemptions } from './exemptions';
import { History } from './history';
import { reportHoldings } from './holdings';
import { reportLoroAverage } from './loro-average';
import { noteRegime } from './notices';
import { recordPolicy } from './policy';
import { reportRemunerated } from './remunerated';
import { reportRemuneration } from './remuneration';
import { reportRequirement } from './requirement';
import { ReserveDay } from './reserve-day';

function reportDayCounts(day: ReserveDay): void {
  const { from, to } = day.period.maintenance;
  const { elapsed, remaining } = day.counted;
  const report = (name: string, count: number, span: string): void => {
    day.publish(`reserves.period.${name}`, 'count', new Decimal(count), () => ({
      formula: `the ${day.dayNoun}s ${span}`,
      rules: [day.rules.items.periods],
    }));
  };
  report('days', elapsed.length + remaining.length, `from ${from} to ${to}`);
  report('daysLeft', remaining.length, `after ${day.sheet.day}, up to ${to}`);
}

/** Required reserves in MDL, USD and EUR, under the regime of each day. */
export class Reserves implements Projection {
  private readonly history: History;
  private readonly exemptions: Exemptions;
  private readonly blockedAccount: BlockedAccountWatch;

  constructor(
    private readonly reference: Reference,
    private readonly ledger: Ledger,
  ) {
    this.history = new History(reference.store, ledger);
    this.exemptions = new Exemptions(reference.store);
    this.blockedAccount = new BlockedAccountWatch(reference.store);
  }

  apply(entry: Entry): void {
    if (entry.type === 'reserve-exemption.defined') this.exemptions.apply(entry);
  }

  report(sheet: Sheet): void {
    const day = new ReserveDay(sheet, this.reference, this.history);
    this.history.forgetOldDays(sheet.day);
    recordPolicy(day);
    this.exemptions.record(day);
    reportDailyBases(day, this.ledger);
    reportHoldings(day, this.ledger);

    for (const currency of day.currencies) {
      const requirement = reportRequirement(day, currency, this.exemptions.share(day, currency));
      if (day.isAveraged(currency)) reportLoroAverage(day, requirement);
      else reportDeposit(day, requirement);
      reportRemunerated(day, requirement);
    }
    reportRemuneration(day);
    this.blockedAccount.report(day);
    reportDayCounts(day);
    noteRegime(day);
  }
}
