import { regulation, type Rule } from '../rule';

// Regulation 102/2020 transposes these articles of the EU's regulation, and its text is not held.
const { cite, rule, table } = regulation('EU 575/2013', {
  from: '2021-01-01',
  until: '2026-09-30',
  mark: 'eu',
});

export type AddOnBand = 'to-1y' | 'to-5y' | 'over-5y';

function addOns(id: string, short: string, medium: string, long: string): Record<AddOnBand, Rule> {
  const cells = { 'to-1y': short, 'to-5y': medium, 'over-5y': long };
  return table(`counterparty.add-on.${id}`, cells, 'article 274');
}

export const COUNTERPARTY_EXPOSURE = {
  cite,
  addOn: {
    interestRate: addOns('interest-rate', '0', '0.005', '0.015'),
    fx: addOns('fx', '0.01', '0.05', '0.075'),
    equity: addOns('equity', '0.06', '0.08', '0.10'),
    preciousMetal: addOns('precious-metal', '0.07', '0.07', '0.08'),
    other: addOns('other', '0.10', '0.12', '0.15'),
  },
  shortBandMonths: rule('counterparty.band.short-months', '12', 'article 274'),
  longBandMonths: rule('counterparty.band.long-months', '60', 'article 274'),
  /** The least for an interest-rate contract that resets to no value and has over a year left. */
  resetFloor: rule('counterparty.add-on.reset-floor', '0.005', 'article 274'),
  netting: table('counterparty.netting', { gross: '0.4', net: '0.6' }, 'article 298'),
  original: {
    interestRate: table(
      'counterparty.original.interest-rate',
      { 'to-1y': '0.005', 'to-2y': '0.01', 'further-year': '0.01' },
      'article 275',
    ),
    fx: table(
      'counterparty.original.fx',
      { 'to-1y': '0.02', 'to-2y': '0.05', 'further-year': '0.03' },
      'article 275',
    ),
  },
  originalNetted: {
    interestRate: table(
      'counterparty.original-netted.interest-rate',
      { 'to-1y': '0.0035', 'to-2y': '0.0075', 'further-year': '0.0075' },
      'article 298',
      { mark: 'unconfirmed' },
    ),
    fx: table(
      'counterparty.original-netted.fx',
      { 'to-1y': '0.015', 'to-2y': '0.0375', 'further-year': '0.0225' },
      'article 298',
      { mark: 'unconfirmed' },
    ),
  },
} as const;
