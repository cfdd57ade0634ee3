import { regulation } from '../rule';

const { cite, rule, table } = regulation('113/2018', { from: '2018-07-30' });

/** Operational risk. Our copy of the regulation has no annexes. */
export const OPERATIONAL_RISK = {
  cite,
  basicRate: rule('operational.basic-rate', '0.15', '13'),
  years: rule('operational.years', '3', '13'),
  beta: table(
    'operational.beta',
    {
      'corporate-finance': '0.18',
      'trading-and-sales': '0.18',
      'payment-and-settlement': '0.18',
      'commercial-banking': '0.15',
      'agency-services': '0.15',
      'retail-banking': '0.12',
      'retail-brokerage': '0.12',
      'asset-management': '0.12',
    },
    'annex 2',
    { mark: 'eu' },
  ),
  /** What each element adds to the relevant indicator. Expenses are reported as positive amounts. */
  element: table(
    'operational.element',
    {
      'interest-income': '1',
      'interest-expense': '-1',
      'securities-income': '1',
      'fee-income': '1',
      'fee-expense': '-1',
      'financial-operations': '1',
      'other-operating-income': '1',
    },
    'annex 1',
    { mark: 'eu' },
  ),
  /** Amounts inside those elements that the indicator leaves out. */
  correction: table(
    'operational.correction',
    {
      'outsourcing-fees': '1',
      'banking-book-sales': '-1',
      'extraordinary-income': '-1',
      'insurance-income': '-1',
    },
    '18',
  ),
  lendingFactor: rule('operational.lending-factor', '0.035', '28(1)'),
  lendingIncomeShare: rule('operational.lending-income-share', '0.90', '29(1)'),
  basicOnlyMonths: rule('operational.basic-only-months', '12', '52'),
};

export type BusinessLine = keyof typeof OPERATIONAL_RISK.beta;
export type IncomePart = keyof (typeof OPERATIONAL_RISK.element &
  typeof OPERATIONAL_RISK.correction);

export const BUSINESS_LINES = Object.keys(OPERATIONAL_RISK.beta) as readonly BusinessLine[];
export const INCOME_PARTS = Object.keys({
  ...OPERATIONAL_RISK.element,
  ...OPERATIONAL_RISK.correction,
}) as readonly IncomePart[];
