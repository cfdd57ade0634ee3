import { type FigureDescription } from './description';

type Label = readonly [key: string, en: string, ro: string];

const CATEGORIES: readonly Label[] = [
  ['standard', 'Standard', 'Standard'],
  ['watch', 'Watch', 'Supravegheate'],
  ['substandard', 'Substandard', 'Substandard'],
  ['doubtful', 'Doubtful', 'Dubioase'],
  ['loss', 'Loss', 'Compromise'],
];

const OF_A_CATEGORY: readonly Label[] = [
  ['gross', 'gross amount', 'valoarea brută'],
  ['amount', 'classified amount', 'valoarea clasificată'],
  ['provision', 'provision', 'reduceri calculate'],
  ['allowance', 'IFRS allowance', 'reduceri conform SIRF'],
];

const CLASSES: readonly Label[] = [
  [
    'central-government',
    'Central governments and central banks',
    'Administrații centrale și bănci centrale',
  ],
  [
    'regional-government',
    'Regional and local authorities',
    'Administrații regionale și autorități locale',
  ],
  ['public-sector', 'Public-sector entities', 'Entități din sectorul public'],
  ['development-bank', 'Multilateral development banks', 'Bănci de dezvoltare multilaterală'],
  ['international-organisation', 'International organisations', 'Organizații internaționale'],
  ['bank', 'Banks', 'Bănci'],
  ['corporate', 'Corporates', 'Societăți'],
  ['retail', 'Retail', 'Retail'],
  ['mortgage', 'Secured by mortgages', 'Garantate cu ipoteci'],
  ['default', 'In default', 'În stare de nerambursare'],
  ['high-risk', 'Particularly high risk', 'Risc extrem de ridicat'],
  ['securitisation', 'Securitisation positions', 'Poziții din securitizare'],
  ['short-term', 'With a short-term rating', 'Cu evaluare de credit pe termen scurt'],
  ['fund', 'Units in funds', 'Unități deținute în OPC'],
  ['equity', 'Equity', 'Titluri de capital'],
  ['other', 'Other items', 'Alte elemente'],
];

const BY_WEIGHT: readonly Label[] = [
  [
    'weight.other.exposure',
    'exposure value at other weights',
    'valoarea expunerii cu alte ponderi',
  ],
  [
    'weight.other.riskWeighted',
    'risk-weighted at other weights',
    'valoarea ponderată cu alte ponderi',
  ],
  [
    'weight.{weight}.exposure',
    'exposure value at {weight}%',
    'valoarea expunerii cu ponderea {weight}%',
  ],
  ['weight.{weight}.riskWeighted', 'risk-weighted at {weight}%', 'valoarea ponderată cu {weight}%'],
];

const OF_A_CLASS: readonly Label[] = [
  ['original', 'original exposure', 'expunerea inițială'],
  ['offBalance', 'of which off balance', 'din care extrabilanțieră'],
  ['adjustments', 'adjustments', 'ajustări'],
  ['outflow', 'covered by protection', 'acoperită prin protecție'],
  ['inflow', 'taken on through protection', 'preluată prin protecție'],
  ['exposure', 'exposure value', 'valoarea expunerii'],
  ['riskWeighted', 'risk-weighted amount', 'valoarea ponderată la risc'],
  ...BY_WEIGHT,
];

function crossed(prefix: string, rows: readonly Label[], columns: readonly Label[]): Label[] {
  return rows.flatMap(([row, en, ro]) =>
    columns.map(([column, enPart, roPart]): Label => [
      `${prefix}.${row}.${column}`,
      `${en}: ${enPart}`,
      `${ro}: ${roPart}`,
    ]),
  );
}

const LABELS: readonly Label[] = [
  ...crossed('classification', CATEGORIES, OF_A_CATEGORY),
  ['classification.amount', 'Classified amount', 'Valoarea clasificată'],
  ['classification.nonPerforming', 'Non-performing amount', 'Valoarea neperformantă'],
  ['classification.provision', 'Provisions', 'Reduceri calculate pentru pierderi'],
  ['classification.allowance', 'IFRS allowances', 'Reduceri conform SIRF'],
  [
    'classification.shortfall',
    'Provisions above allowances',
    'Diferența dintre reducerile calculate și cele conform SIRF',
  ],
  ['credit.exposure', 'Credit exposure value', 'Valoarea expunerilor la riscul de credit'],
  [
    'credit.riskWeighted',
    'Risk-weighted credit exposure',
    'Valoarea ponderată la riscul de credit',
  ],
  ...crossed('credit.class', CLASSES, OF_A_CLASS),
  ...BY_WEIGHT.map(([key, en, ro]): Label => [
    `credit.${key}`,
    `All classes: ${en}`,
    `Toate clasele: ${ro}`,
  ]),
  [
    'credit.sme.exposure',
    'Exposure value with the SME factor',
    'Valoarea expunerilor cu factorul ÎMM',
  ],
  [
    'credit.sme.relief',
    'Risk-weighted amount saved by the SME factor',
    'Reducerea valorii ponderate prin factorul ÎMM',
  ],
  ['credit.ownFundsItems', 'Assets dealt with in own funds', 'Active tratate în fondurile proprii'],
  [
    'credit.ledgerDifference',
    'Ledger assets that no exposure accounts for',
    'Active din bilanț fără expuneri raportate',
  ],
];

export const CREDIT_FIGURES: readonly FigureDescription[] = LABELS.map(([key, en, ro]) => ({
  key,
  unit: 'MDL',
  en,
  ro,
}));
