import { type Sheet } from '@veghe/figures';
import { type ExchangeRates } from '@veghe/reference';
import { daysBetween } from '@veghe/values';

/** The product's own threshold, not a regulation's: longer than any run of days off. */
export const STALE_AFTER_DAYS = 10;

export function raiseStaleRates(sheet: Sheet, rates: ExchangeRates): void {
  for (const currency of sheet.currencies) {
    const published = rates.published.get(currency)?.date;
    if (published === undefined || daysBetween(published, sheet.day) <= STALE_AFTER_DAYS) continue;
    sheet.raise({
      kind: 'data.stale',
      subject: currency,
      severity: 'warning',
      message: `The figures use the ${currency} rate of ${published}, which is more than ${STALE_AFTER_DAYS} days old. Send the current rate.`,
    });
  }
}
