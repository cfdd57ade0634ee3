import { type Draft, given, on, type TestBank } from '@veghe/testing';

export const TODAY = '2026-06-01';
export const today = on(TODAY);

const party = (counterparty: string, kind: string, country: string, step?: number): Draft =>
  today('counterparty.defined', { counterparty, kind, country, ...(step && { step }) });

/**
 * Assets of 1,000 million MDL, and an issuer for each row of table 2: `state` weighs 0% in MDL,
 * `prime` 20%, `good` 50%, `firm` 100% and `weak` 150%.
 */
export const DESK: Draft[] = [
  today('account.defined', { account: '1', side: 'asset' }),
  today('account.defined', { account: '2', side: 'liability', reserve: 'exempt' }),
  today('balance.reported', { account: '1', currency: 'MDL', amount: '1000000000' }),
  ...Object.entries({ EUR: '20', USD: '18', RON: '4', GBP: '25', XAU: '2500' }).map(
    ([currency, rate]) => today('fx-rate.published', { currency, rate }),
  ),
  today('country.rated', { country: 'MD', step: 5 }),
  today('country.rated', { country: 'DE', step: 1, equivalent: true }),
  party('state', 'central-government', 'MD'),
  party('dealer', 'bank', 'MD'),
  party('prime', 'corporate', 'DE', 1),
  party('good', 'corporate', 'DE', 2),
  party('firm', 'corporate', 'DE'),
  party('weak', 'corporate', 'DE', 6),
];

export const configured = (settings: object): Draft => today('bank.configured', settings);

export const ownFunds = (amount: string): Draft =>
  today('own-funds.reported', { item: 'capital', amount });

export function instrument(id: string, kind: string, price?: string, terms = {}): Draft[] {
  return [
    today('instrument.defined', { instrument: id, kind, currency: 'MDL', ...terms }),
    ...(price === undefined ? [] : [today('price.published', { instrument: id, price })]),
  ];
}

export function bond(id: string, maturity: string, terms = {}, price = '100'): Draft[] {
  return instrument(id, 'bond', price, { issuer: 'state', maturity, coupon: '0.08', ...terms });
}

export function share(id: string, market: string, price = '100', terms = {}): Draft[] {
  return instrument(id, 'equity', price, { issuer: 'firm', market, ...terms });
}

export function trade(id: string, kind: string, terms: object, date = TODAY): Draft {
  return on(date)('trade.booked', { trade: id, book: 'trading', kind, ...terms });
}

export function buy(id: string, quantity: string, tradeId = id, date = TODAY): Draft {
  return trade(tradeId, 'security', { instrument: id, quantity, price: '100' }, date);
}

export const valued = (id: string, terms: object): Draft =>
  today('trade.valued', { trade: id, value: '0', ...terms });

/** A long, or with a minus a short, position in the ledger. */
export function balance(currency: string, amount: string): Draft {
  const account = amount.startsWith('-') ? '2' : '1';
  return today('balance.reported', { account, currency, amount: amount.replace('-', '') });
}

export const SWAP = {
  counterparty: 'dealer',
  currency: 'MDL',
  notional: '1000000',
  direction: 'pay-fixed',
  fixedRate: '0.07',
  maturity: '2031-06-01',
  nextReset: '2026-12-01',
  resetMonths: 6,
};

export const FORWARD = {
  counterparty: 'dealer',
  buyCurrency: 'EUR',
  buyAmount: '1000',
  sellCurrency: 'MDL',
  sellAmount: '20500',
  valueDate: '2026-09-01',
};

type Drafts = (Draft | Draft[])[];

export function desk(...drafts: Drafts): Promise<TestBank> {
  return given(DESK, ...drafts);
}

export async function figuresOf(...drafts: Drafts): Promise<Readonly<Record<string, string>>> {
  return (await desk(...drafts)).on(TODAY).figures;
}

/** The figures under a prefix that are not zero, as numbers, without the prefix. */
export function under(prefix: string, figures: Readonly<Record<string, string>>): object {
  const chosen = Object.entries(figures).filter(([key, text]) => key.startsWith(prefix) && +text);
  return Object.fromEntries(chosen.map(([key, text]) => [key.slice(prefix.length), +text]));
}
