import { type Entry } from '@veghe/events';
import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { SETTLEMENT_RISK } from '@veghe/rulebook';
import { type EntryTable } from '@veghe/state';
import { decimal, groupBy, notBelowZero, sortedBy } from '@veghe/values';
import { shareOf, total } from '../arithmetic';

type Report = Entry<'settlement.reported'>;

const { cite, bands } = SETTLEMENT_RISK;
const REQUIREMENT = 'settlement.requirement';

/** What the bank would lose if it had to deal again at today's price. */
function priceDifference({ data, seq }: Report): Figure {
  const { settlement, direction, currency } = data;
  const [agreed, market] = [decimal(data.agreedValue), decimal(data.marketValue)];
  const loss = notBelowZero(direction === 'buy' ? market.minus(agreed) : agreed.minus(market));
  return figure(`settlement "${settlement}"`, currency, loss, () => ({
    formula: `the loss, if any, on having to ${direction} at ${shown(market, currency)} instead of ${shown(agreed, currency)}`,
    entries: [seq],
  }));
}

/** Transactions that neither side has settled after their due date. */
export class LateSettlements {
  private readonly reports: EntryTable<'settlement.reported'>;

  constructor(private readonly reference: Reference) {
    this.reports = reference.store.entryTable<'settlement.reported'>(
      'settlements',
      ({ data }) => data.settlement,
    );
  }

  apply(report: Report): void {
    if (report.data.settled) this.reports.delete(report.data.settlement);
    else this.reports.put(report);
  }

  report(sheet: Sheet): void {
    if (this.reports.size === 0) return;
    const { rates, rules } = this.reference;
    const sorted = sortedBy(this.reports.values(), ({ data }) => data.settlement);
    const byBand = groupBy(sorted, (report) => this.bandOf(report));
    const charges = bands.flatMap(({ fromDay, factor }, index) => {
      const losses = byBand.get(index)?.map((report) => {
        sheet.valuedIn(report.data.currency);
        return rates.partInMdl(priceDifference(report), report.data.currency);
      });
      if (losses === undefined) return [];
      for (const rule of [fromDay, factor]) sheet.relyOn(rule, [REQUIREMENT]);
      const key = `settlement.band.${index + 1}`;
      const exposure = sheet.publish(total(`${key}.priceDifference`, losses, [fromDay]));
      return sheet.publish(shareOf(`${key}.requirement`, exposure, factor, rules));
    });
    sheet.publish(total(REQUIREMENT, charges, [cite('late settlement')]));
  }

  /** The index of the last band reached, or -1 before the first. */
  private bandOf({ data: { due } }: Report): number {
    const { calendar, rules, today } = this.reference;
    return bands.findLastIndex(
      ({ fromDay }) => calendar.addWorkingDays(due, rules.count(fromDay)) <= today,
    );
  }
}
