import { type Entry } from '@veghe/events';
import { type Figure, figure, type Sheet } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type RiskWeights } from '@veghe/risk-weights';
import { OWN_FUNDS, SETTLEMENT_RISK } from '@veghe/rulebook';
import { type EntryTable } from '@veghe/state';
import { addDays, decimal, sortedBy } from '@veghe/values';
import { type Line, shareOf, total, totalIfAny } from '../arithmetic';
import { weigherFor } from '../weights';

type Report = Entry<'free-delivery.reported'>;

const { cite, crossBorderDays, freeDeliveryOverdueDay } = SETTLEMENT_RISK;
const RULES = [cite('free deliveries')];
const RISK_WEIGHTED = 'settlement.freeDeliveries.riskWeighted';

/** Transactions in which the bank has paid or delivered, and the counterparty has not. */
export class FreeDeliveries {
  private readonly reports: EntryTable<'free-delivery.reported'>;

  constructor(
    private readonly reference: Reference,
    private readonly weights: RiskWeights,
  ) {
    this.reports = reference.store.entryTable<'free-delivery.reported'>(
      'free-deliveries',
      ({ data }) => data.delivery,
    );
  }

  apply(report: Report): void {
    if (decimal(report.data.amount).isZero()) this.reports.delete(report.data.delivery);
    else this.reports.put(report);
  }

  /** Publishes the weighted amount, and returns what is deducted from CET1 instead. */
  report(sheet: Sheet): Line {
    if (this.reports.size === 0) return undefined;
    const { rules, settings } = this.reference;
    const weigh = weigherFor(RISK_WEIGHTED, sheet, this.weights);
    const amounts: Figure[] = [];
    const weighted: Figure[] = [];
    const deducted: Figure[] = [];
    for (const report of sortedBy(this.reports.values(), ({ data }) => data.delivery)) {
      if (!this.hasBegun(report)) continue;
      const { delivery, counterparty, currency } = report.data;
      const [amount, key] = [this.amountOf(sheet, report), `"${delivery}", weighted`];
      amounts.push(amount);
      if (!this.isOverdue(report)) {
        weighted.push(weigh(key, amount, { counterparty, currency }));
      } else if (settings.get('deductFreeDeliveries')) deducted.push(amount);
      else weighted.push(shareOf(key, amount, OWN_FUNDS.freeDeliveryWeight, rules));
    }
    sheet.relyOn(freeDeliveryOverdueDay, [RISK_WEIGHTED]);
    sheet.relyOn(crossBorderDays, [RISK_WEIGHTED]);
    sheet.publish(total('settlement.freeDeliveries.exposure', amounts, RULES));
    sheet.publish(total(RISK_WEIGHTED, weighted, RULES));
    return totalIfAny('ownFunds.cet1.deduction.freeDeliveries', deducted, [
      OWN_FUNDS.cite('30(10)'),
    ]);
  }

  private amountOf(sheet: Sheet, { data, seq }: Report): Figure {
    const { delivery, currency, delivered, due } = data;
    const amount = figure(`free delivery "${delivery}"`, currency, decimal(data.amount), () => ({
      formula: `handed over on ${delivered}, with the other leg due on ${due}`,
      entries: [seq],
    }));
    sheet.valuedIn(currency);
    return this.reference.rates.partInMdl(amount, currency);
  }

  private hasBegun({ data: { delivered, crossBorder } }: Report): boolean {
    const { rules, today } = this.reference;
    return addDays(delivered, crossBorder ? rules.count(crossBorderDays) : 0) <= today;
  }

  private isOverdue({ data: { due } }: Report): boolean {
    const { calendar, rules, today } = this.reference;
    return calendar.addWorkingDays(due, rules.count(freeDeliveryOverdueDay)) <= today;
  }
}
