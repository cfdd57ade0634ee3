import { type Draft } from '../rows/row-events';

/** One form for every layout, so that the same rate from two files is seen to be the same. */
export function rateDraft(date: string, currency: string, rate: string, nominal: string): Draft {
  // The NBM groups no thousands, so a comma can only be the decimal mark.
  const data = { currency, rate: rate.replace(',', '.'), ...(nominal !== '1' && { nominal }) };
  return { type: 'fx-rate.published', date, data };
}
