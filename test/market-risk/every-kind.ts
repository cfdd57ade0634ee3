import { type Draft } from '@veghe/testing';
import { bond, FORWARD, instrument, share, SWAP } from './desk';

export const INSTRUMENTS: Draft[] = [
  ...bond('bond', '2031-06-01', { issuer: 'firm' }),
  ...bond('floater', '2029-01-01', { currency: 'EUR', nextReset: '2026-06-04', resetMonths: 6 }),
  ...share('share', 'RO'),
  ...instrument('fund', 'fund', '100'),
  ...instrument('wheat', 'commodity', '100'),
];

const dealer = { counterparty: 'dealer' };
const DELIVERY = { quantity: '1000', price: '90', delivery: '2026-09-01' };
const OPTION = { ...dealer, quantity: '1000', right: 'call', expiry: '2026-09-01' };
const CREDIT = { currency: 'MDL', notional: '1000', maturity: '2027-06-01', protection: 'sold' };
const NAMES = [{ entity: 'firm', share: '1' }];
const SIDES = {
  ...dealer,
  receiveRate: '0.04',
  receiveMonths: 3,
  payRate: '0.05',
  payNextReset: '2026-12-01',
  payMonths: 6,
  maturity: '2031-06-01',
};

/** One trade of each kind. */
export const EXAMPLES: Record<string, Record<string, unknown>> = {
  security: { instrument: 'bond', quantity: '1000', price: '90' },
  'fx-spot': FORWARD,
  'fx-forward': FORWARD,
  'fx-swap': { ...FORWARD, nearDate: '2026-06-03', nearSellAmount: '1000', nearBuyAmount: '20000' },
  'fx-item': { reason: 'guarantee', currency: 'EUR', amount: '-1000' },
  swap: { ...SWAP, notional: '1000' },
  'basis-swap': { ...SIDES, currency: 'MDL', notional: '1000', receiveNextReset: '2026-06-03' },
  'cross-currency-swap': {
    ...SIDES,
    receiveCurrency: 'EUR',
    receiveNotional: '1000',
    payCurrency: 'MDL',
    payNotional: '21000',
  },
  fra: {
    ...dealer,
    currency: 'MDL',
    notional: '1000',
    direction: 'receive-fixed',
    settlement: '2026-09-01',
    maturity: '2027-03-01',
  },
  'rate-future': {
    currency: 'MDL',
    notional: '-1000',
    delivery: '2026-09-01',
    maturity: '2026-12-01',
  },
  'rate-position': { currency: 'MDL', amount: '1000', maturity: '2026-12-01' },
  'bond-future': { instrument: 'bond', ...DELIVERY },
  'bond-forward': { ...dealer, instrument: 'bond', ...DELIVERY, quantity: '-1000' },
  'equity-future': { instrument: 'share', ...DELIVERY },
  'equity-forward': { ...dealer, instrument: 'fund', ...DELIVERY },
  underwriting: { instrument: 'bond', quantity: '1000', price: '90', committedOn: '2026-05-01' },
  repo: {
    ...dealer,
    direction: 'repo',
    instrument: 'bond',
    quantity: '1000',
    currency: 'MDL',
    cash: '950',
    maturity: '2026-09-01',
  },
  'securities-lending': {
    ...dealer,
    direction: 'borrow',
    instrument: 'share',
    quantity: '10',
    currency: 'MDL',
    cash: '1050',
    maturity: '2026-09-01',
  },
  commodity: { instrument: 'wheat', quantity: '-1000', delivery: '2026-09-01' },
  'commodity-swap': {
    ...dealer,
    instrument: 'wheat',
    quantity: '10',
    maturity: '2026-12-03',
    paymentMonths: 3,
  },
  option: { ...OPTION, instrument: 'bond', strike: '90' },
  'fx-option': { ...OPTION, currency: 'EUR', strikeCurrency: 'MDL', strike: '21' },
  'rate-option': { ...OPTION, on: 'swap', currency: 'MDL', strike: '0.05', maturity: '2031-06-01' },
  cds: { ...dealer, ...CREDIT, entity: 'firm', premium: '0.04', premiumMonths: 6 },
  'index-cds': {
    ...dealer,
    ...CREDIT,
    references: NAMES,
    protection: 'bought',
    maturity: '2028-06-01',
  },
  'nth-to-default': { ...dealer, ...CREDIT, entities: ['firm', 'weak'], nth: 2 },
  'credit-linked-note': { ...CREDIT, references: NAMES, issuer: 'state', coupon: '0.08' },
  'total-return-swap': {
    ...dealer,
    instrument: 'bond',
    quantity: '1000',
    price: '90',
    maturity: '2027-06-01',
    nextReset: '2026-09-01',
    resetMonths: 3,
  },
};
