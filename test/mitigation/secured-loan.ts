import { given, on, type Draft } from '@veghe/testing';

export const TODAY = '2026-06-01';
export const today = on(TODAY);

const party = (counterparty, kind, country, more = {}) =>
  today('counterparty.defined', { counterparty, kind, country, ...more });

export const WORLD = [
  today('country.rated', { country: 'MD', step: 5 }),
  today('country.rated', { country: 'DE', step: 1, equivalent: true }),
  today('fx-rate.published', { currency: 'EUR', rate: '20' }),
  today('fx-rate.published', { currency: 'XAU', rate: '2000' }),
  party('firm', 'corporate', 'MD', { group: 'holding' }),
  party('sister', 'corporate', 'MD', { group: 'holding', step: 1 }),
  party('person', 'individual', 'MD'),
  party('minfin', 'central-government', 'MD'),
  party('city', 'regional-government', 'MD'),
  party('bund', 'central-government', 'DE'),
  party('ebrd', 'development-bank', 'GB', { zeroWeighted: true }),
  party('imf', 'international-organisation', 'US'),
  party('md-bank', 'bank', 'MD'),
  party('subsidiary-bank', 'bank', 'DE', { groupStep: 3 }),
  party('subsidiary-firm', 'corporate', 'DE', { groupStep: 1 }),
  ...[1, 2, 3, 4].flatMap((step) => [
    party(`bank-${step}`, 'bank', 'DE', { step }),
    party(`firm-${step}`, 'corporate', 'DE', { step }),
  ]),
];

export const COMPREHENSIVE = today('bank.configured', { collateralMethod: 'comprehensive' });

/** An exposure value of 1,000,000 at 100%. The allowance leaves no shortfall to lower it. */
export function loan(more = {}, date = TODAY): Draft {
  return on(date)('exposure.reported', {
    exposure: 'loan',
    kind: 'loan',
    counterparty: 'firm',
    currency: 'MDL',
    amount: '1100000',
    allowance: '100000',
    maturity: '2026-12-01',
    ...more,
  });
}

export function protection(kind: string, amount: string, more = {}, date = TODAY): Draft {
  const data = { protection: 'p', exposure: 'loan', kind, currency: 'MDL', amount, ...more };
  return on(date)('protection.reported', data);
}

/** The risk-weighted amount and the reasons of ineligibility. */
export async function outcomeOf(...drafts: Draft[]) {
  const { figures, notices } = (await given(WORLD, drafts)).on(TODAY);
  const refusals = notices.filter(({ kind }) => kind === 'protection.ineligible');
  return {
    weighted: figures['credit.riskWeighted'],
    refused: refusals.map(({ message }) => /item (.*)\)\.$/.exec(message)?.[1]),
    figures,
  };
}
