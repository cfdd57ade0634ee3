import { randomUUID } from 'node:crypto';

export const BANK = 'alpha';

export function event(type: string, date: string, data: object = {}, bank = BANK) {
  return { id: randomUUID(), type, bank, date, data };
}

/** A bank with assets of 1,000 million MDL, so that 6% is 60 million, and a bond priced at par. */
export function opening(date: string, bank = BANK, name = 'Banca Alpha') {
  const bond = {
    kind: 'bond',
    currency: 'MDL',
    issuer: 'mf',
    maturity: '2090-01-01',
    coupon: '0.08',
  };
  const drafts: [string, object][] = [
    ['bank.configured', { name }],
    ['account.defined', { account: '1', side: 'asset' }],
    ['country.rated', { country: 'MD', step: 5 }],
    ['counterparty.defined', { counterparty: 'mf', kind: 'central-government', country: 'MD' }],
    ['instrument.defined', { instrument: 'bond', ...bond }],
    ['price.published', { instrument: 'bond', price: '100' }],
    ['balance.reported', { account: '1231', currency: 'MDL', amount: '1000000000' }],
  ];
  return drafts.map(([type, data]) => event(type, date, data, bank));
}

export function assets(date: string, amount: string) {
  return event('balance.reported', date, { account: '1231', currency: 'MDL', amount });
}

/** Buys the bond for the trading book. Booking again changes the size of the same trade. */
export function holding(date: string, millions: number, bank = BANK) {
  const trade = {
    trade: 't1',
    book: 'trading',
    kind: 'security',
    instrument: 'bond',
    price: '100',
  };
  return event('trade.booked', date, { ...trade, quantity: `${millions}000000` }, bank);
}

/** A limit on total assets. Below 1,000 million it is breached, and with no `max` it ends. */
export function limit(date: string, name: string, max?: string, severity?: string) {
  return event('limit.set', date, {
    limit: name,
    figure: 'tradingBook.totalAssets',
    max,
    severity,
  });
}
