import { type Draft, on } from './bank';

/**
 * A bank of round numbers from 16 February 2026: 1,000 million MDL of deposits at a ratio of 18%,
 * 180 million on the Loro account, 1 million EUR at 20, and total assets of 1,000 million.
 */
export function smallBank(): Draft[] {
  const first = on('2026-02-16');
  const balance = (account: string, amount: string, currency = 'MDL'): Draft =>
    first('balance.reported', { account, currency, amount });
  return [
    first('account.defined', { account: '1', side: 'asset' }),
    first('account.defined', { account: '1031', side: 'asset', role: 'loro' }),
    first('account.defined', { account: '1034', side: 'asset', role: 'fx-reserve' }),
    first('account.defined', { account: '22', side: 'liability', reserve: 'base' }),
    first('policy.set', { reserveRatioMdl: '0.18', reserveRatioFx: '0.26', baseRate: '0.05' }),
    first('fx-rate.published', { currency: 'EUR', rate: '20' }),
    first('country.rated', { country: 'MD', step: 5 }),
    first('counterparty.defined', {
      counterparty: 'minfin',
      kind: 'central-government',
      country: 'MD',
    }),
    first('instrument.defined', {
      instrument: 'bond',
      kind: 'bond',
      currency: 'MDL',
      issuer: 'minfin',
      maturity: '2030-01-01',
      coupon: '0.08',
    }),
    first('price.published', { instrument: 'bond', price: '100' }),
    balance('2224', '1000000000'),
    balance('1031', '180000000'),
    balance('1231', '800000000'),
    balance('1032', '1000000', 'EUR'),
  ];
}

export function loro(date: string, amount: string): Draft {
  return on(date)('balance.reported', { account: '1031', currency: 'MDL', amount });
}

export function bondTrade(date: string, trade: string, quantity: string): Draft {
  return on(date)('trade.booked', {
    trade,
    book: 'trading',
    kind: 'security',
    instrument: 'bond',
    quantity,
    price: '100',
  });
}

export function closing(date: string): Draft {
  return on(date)('day.closed');
}
