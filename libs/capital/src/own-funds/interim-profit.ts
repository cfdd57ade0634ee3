import { type Figure, figure, shown } from '@veghe/figures';
import { OWN_FUNDS } from '@veghe/rulebook';
import { type Decimal, decimal, MDL, notBelowZero, ZERO } from '@veghe/values';
import { nameOf, type Report } from './reported-items';

const { cite } = OWN_FUNDS;

const amountOf = (text: Report['data']['charges']): Decimal => (text ? decimal(text) : ZERO);

/** The part of a profit not yet confirmed by the shareholders that counts as CET1. */
export function countedProfit(report: Report): Figure {
  const { amount, approved, charges, dividends, payoutRatio } = report.data;
  const profit = decimal(amount);
  const paidOut = dividends ? decimal(dividends) : profit.times(amountOf(payoutRatio));
  const value = approved ? notBelowZero(profit.minus(amountOf(charges)).minus(paidOut)) : ZERO;
  return figure(nameOf(report), MDL, value, () => ({
    formula: approved
      ? `${shown(profit, MDL)} − foreseeable charges ${shown(amountOf(charges), MDL)} − foreseeable dividends ${shown(paidOut, MDL)}, not below zero`
      : `none of ${shown(profit, MDL)}, as the NBM has not approved it`,
    rules: [cite('13'), cite('annex 1')],
    entries: [report.seq],
  }));
}

export function profitAfterCharges(report: Report): Figure {
  const [profit, charges] = [decimal(report.data.amount), amountOf(report.data.charges)];
  return figure(`${nameOf(report)} after charges`, MDL, profit.minus(charges), () => ({
    formula: `${shown(profit, MDL)} − foreseeable charges ${shown(charges, MDL)}`,
    entries: [report.seq],
  }));
}
