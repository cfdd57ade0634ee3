import { type Day, yearOf } from '@veghe/values';
import { type Draft, draft, millions, money } from './draft';

export const DEMO_BANK = 'demo';
export const DEMO_NAME = 'Banca Exemplu (made up)';

const ACCOUNTS: readonly object[] = [
  { account: '1', side: 'asset', name: 'Assets' },
  { account: '1031', side: 'asset', role: 'loro', name: 'Loro account with the NBM' },
  {
    account: '1034',
    side: 'asset',
    role: 'fx-reserve',
    name: 'Required reserves in foreign currency',
  },
  { account: '20', side: 'liability', reserve: 'exempt', name: 'Due to banks' },
  { account: '22', side: 'liability', reserve: 'base', name: 'Sight deposits' },
  { account: '23', side: 'liability', reserve: 'base', name: 'Term deposits' },
  { account: '239', side: 'liability', reserve: 'zero-rate', name: 'Deposits of over two years' },
  { account: '28', side: 'liability', reserve: 'exempt', name: 'Subordinated debt' },
  { account: '3', side: 'equity', name: 'Equity' },
];

const COUNTRIES: readonly object[] = [
  { country: 'MD', step: 5 },
  { country: 'RO', step: 3, equivalent: true },
  { country: 'DE', step: 1, equivalent: true },
];

const COUNTERPARTIES: readonly object[] = [
  { counterparty: 'nbm', name: 'National Bank of Moldova', kind: 'central-bank', country: 'MD' },
  {
    counterparty: 'minfin',
    name: 'Ministry of Finance',
    kind: 'central-government',
    country: 'MD',
  },
  {
    counterparty: 'romania',
    name: 'Government of Romania',
    kind: 'central-government',
    country: 'RO',
    step: 3,
  },
  {
    counterparty: 'municipality',
    name: 'Made-up municipality',
    kind: 'regional-government',
    country: 'MD',
  },
  { counterparty: 'bank-de', name: 'Made-up German bank', kind: 'bank', country: 'DE', step: 2 },
  { counterparty: 'bank-ro', name: 'Made-up Romanian bank', kind: 'bank', country: 'RO', step: 3 },
  { counterparty: 'bank-md', name: 'Made-up Moldovan bank', kind: 'bank', country: 'MD' },
  { counterparty: 'winery', name: 'Made-up winery', kind: 'corporate', country: 'MD' },
  { counterparty: 'grain-trader', name: 'Made-up grain trader', kind: 'corporate', country: 'MD' },
];

export const EQUITY = millions(1290);
export const SUBORDINATED_DEBT = millions(90);

function capital(day: Day): Draft[] {
  const item = (name: string, amount: number): Draft =>
    draft('own-funds.reported', { item: name, amount: money(millions(amount)) });
  return [
    item('capital', 400),
    item('share-premium', 60),
    item('retained-earnings', 690),
    item('other-reserves', 140),
    item('intangibles', 48),
    draft('own-funds.reported', {
      item: 't2',
      instrument: 'subordinated-loan',
      amount: money(SUBORDINATED_DEBT),
      maturity: `${yearOf(day) + 4}-06-30`,
    }),
    ...[438, 472, 511].map((income, index) =>
      draft('income.reported', { year: yearOf(day) - 3 + index, amount: money(millions(income)) }),
    ),
  ];
}

/** The bank's first day. Apart from the NBM and the governments, every name and number is made up. */
export function setUp(day: Day): Draft[] {
  return [
    draft('bank.configured', {
      name: DEMO_NAME,
      otherConvertibleInto: 'EUR',
      convertibleCurrencies: ['USD', 'EUR', 'GBP'],
      optionsMethod: 'delta-plus',
      fxLimitCurrency: '0.1',
      fxLimitLong: '0.2',
      fxLimitShort: '0.2',
      capitalWarningMargin: '0.02',
    }),
    draft('policy.set', {
      remunerationRateMdl: '0.02',
      remunerationRateFx: '0.005',
      conservationBuffer: '0.025',
      countercyclicalBuffer: '0.005',
      systemicRiskBuffer: '0.01',
      systemicInstitutionBuffer: '0',
      supervisoryAddOn: '0.02',
      supervisoryAddOnTier1: '0.015',
      supervisoryAddOnCet1: '0.011',
    }),
    ...ACCOUNTS.map((data) => draft('account.defined', data)),
    ...COUNTRIES.map((data) => draft('country.rated', data)),
    ...COUNTERPARTIES.map((data) => draft('counterparty.defined', data)),
    ...capital(day),
  ];
}
