import { given, on, type Draft } from '@veghe/testing';
import { TODAY, today, WORLD } from '../mitigation/secured-loan';

export { COMPREHENSIVE, TODAY, today } from '../mitigation/secured-loan';

const instrument = (id, kind, price, more = {}) => [
  today('instrument.defined', { instrument: id, kind, currency: 'MDL', ...more }),
  today('price.published', { instrument: id, price }),
];

const bond = (id, issuer, more = {}) =>
  instrument(id, 'bond', '100', { issuer, maturity: '2028-06-01', coupon: '0.05', ...more });

export const MARKET = [
  ...WORLD,
  ...bond('bill', 'minfin'),
  ...bond('bund-eur', 'bund', { currency: 'EUR' }),
  ...bond('bank-bond', 'bank-1'),
  ...bond('junk', 'firm-4'),
  ...instrument('share', 'equity', '100', { issuer: 'firm-1', market: 'DE', mainIndex: true }),
  ...instrument('wheat', 'commodity', '100'),
  ...instrument('silver', 'commodity', '100', { group: 'precious-metal' }),
];

export function booked(trade: string, kind: string, terms: object, date = TODAY): Draft {
  return on(date)('trade.booked', { trade, book: 'banking', kind, counterparty: 'firm', ...terms });
}

export function valued(trade: string, value: string, date = TODAY): Draft {
  return on(date)('trade.valued', { trade, value });
}

/** On 1,000,000 MDL. */
export function swap(trade: string, maturity: string, more = {}, date = TODAY): Draft {
  const legs = {
    direction: 'pay-fixed',
    fixedRate: '0.05',
    nextReset: '2026-09-01',
    resetMonths: 3,
  };
  const terms = { currency: 'MDL', notional: '1000000', maturity, ...legs, ...more };
  return booked(trade, 'swap', terms, date);
}

/** Buys 50,000 EUR at today's rate, so that it is worth nothing and its notional is 1,000,000. */
export function forward(trade: string, valueDate: string, more = {}, date = TODAY): Draft {
  const legs = {
    buyCurrency: 'EUR',
    buyAmount: '50000',
    sellCurrency: 'MDL',
    sellAmount: '1000000',
  };
  return booked(trade, 'fx-forward', { ...legs, valueDate, ...more }, date);
}

/** Lends 1,000,000 MDL for six months against an instrument. */
export function reverseRepo(trade: string, instrument: string, quantity: string, more = {}): Draft {
  const cash = { direction: 'reverse', currency: 'MDL', cash: '1000000', maturity: '2026-12-01' };
  return booked(trade, 'repo', { ...cash, instrument, quantity, ...more });
}

export function collateral(terms: object, date = TODAY): Draft {
  return on(date)('collateral.reported', {
    collateral: 'c',
    kind: 'cash',
    currency: 'MDL',
    ...terms,
  });
}

export async function figuresOf(...drafts: (Draft | Draft[])[]) {
  return (await given(MARKET, ...drafts)).on(TODAY).figures;
}
