import { type EventTypeDefinitions, field } from '@veghe/fields';
import { acrossFields, type Checks } from '@veghe/trade-kinds';
import { type Currency, MDL } from '@veghe/values';
import { z } from 'zod';

const reference = field.id.describe(
  'With the date, it identifies the deal: send both again to correct it, with the amount "0" to cancel it.',
);

const terms = {
  currency: field.currency,
  fxLinked: field.flag.describe("A loan in MDL whose balance follows a foreign currency's rate."),
  rate: field.interestRate.describe("The contract's nominal yearly rate."),
  maturity: field.day.optional().describe('Left out, it is on demand.'),
  nonResident: field.flag.describe('The other party is no resident, so this is left out.'),
};

const client = {
  product: z.enum(['loan', 'overdraft', 'deposit']).describe('Credit lines and cards are loans.'),
  sector: z
    .enum([
      'public-company',
      'private-company',
      'non-bank-financial',
      'non-profit',
      'sole-trader',
      'individual',
    ])
    .describe(
      'The companies are non-financial, by their majority owner. A `sole-trader` is an individual in business.',
    ),
  purpose: z
    .enum(['property', 'consumer', 'other'])
    .optional()
    .describe("An individual's loan needs it."),
  daysInYear: z
    .literal([360, 365, 366])
    .optional()
    .describe('By the contract. A sum of daily balances needs it.'),
};

interface Contract {
  readonly product: string;
  readonly currency: Currency;
  readonly fxLinked?: boolean;
  readonly sector?: string;
  readonly purpose?: string;
}

function checkContract(checks: Pick<Checks<Contract>, 'refuse'>, data: Contract): void {
  const needsPurpose = data.product === 'loan' && data.sector === 'individual';
  if (needsPurpose !== (data.purpose !== undefined)) {
    checks.refuse(
      'purpose',
      needsPurpose
        ? "is missing: an individual's loan needs it"
        : "is for an individual's loan only",
    );
  }
  if (data.fxLinked === true && (data.currency !== MDL || !data.product.startsWith('loan'))) {
    checks.refuse('fxLinked', 'is for loans in MDL only');
  }
}

const interbankDeal = z
  .strictObject({
    deal: reference,
    product: z.enum(['loan-granted', 'loan-received', 'deposit-placed', 'deposit-taken']),
    amount: field.nonNegativeAmount.describe(
      'The principal, with any interest that a roll-over capitalises.',
    ),
    ...terms,
    overnight: field.flag.describe('It ends on the next working day, and needs no maturity.'),
  })
  .superRefine(acrossFields(checkContract));

const clientDeal = z
  .strictObject({
    deal: reference,
    ...client,
    origin: z
      .enum([
        'contract',
        'renegotiation',
        'drawing',
        'automatic-renewal',
        'index-reset',
        'agreed-change',
        'unilateral-change',
        'top-up',
        'capitalisation',
        'pledge',
      ])
      .optional()
      .describe('`contract` if left out. Only the first three are new business.'),
    amount: field.nonNegativeAmount.describe('The principal that was lent, drawn or deposited.'),
    ...terms,
    effectiveRate: field.interestRate
      .optional()
      .describe('If the bank has calculated it. Otherwise give `charges`.'),
    charges: field.amount
      .optional()
      .describe("All interest, fees and other payments over the contract's life, in its currency."),
    dailyBalances: field.positiveAmount
      .optional()
      .describe("The sum of each day's balance over its life. Left out, `bullet` must be set."),
    bullet: field.flag.describe('The whole principal stands until maturity.'),
  })
  .superRefine(
    acrossFields((checks, data) => {
      checkContract(checks, data);
      checks.excludes('effectiveRate', 'charges');
      checks.excludes('dailyBalances', 'bullet');
      checks.needs('charges', 'daysInYear');
      checks.needs('dailyBalances', 'charges');
      checks.needs('bullet', 'maturity');
      if (data.bullet !== true) checks.needs('charges', 'dailyBalances');
    }),
  );

const interestIn = (period: string): z.ZodOptional<typeof field.amount> =>
  field.amount.optional().describe(`The interest of the ${period}. Left out, \`rate\` counts.`);
const balancesIn = (period: string): z.ZodOptional<typeof field.amount> =>
  field.positiveAmount.optional().describe(`The sum of each day's balance in the ${period}.`);

const clientBalance = z
  .strictObject({
    contract: field.id,
    ...client,
    amount: field.nonNegativeAmount.describe(
      'The principal outstanding, overdue or not. "0" ends it.',
    ),
    ...terms,
    start: field.day.optional().describe('With `maturity`, it gives the original term.'),
    weekInterest: interestIn('week'),
    weekDailyBalances: balancesIn('week'),
    monthInterest: interestIn('month'),
    monthDailyBalances: balancesIn('month'),
  })
  .superRefine(
    acrossFields((checks, data) => {
      checkContract(checks, data);
      checks.needs('maturity', 'start');
      checks.inOrder('start', 'maturity');
      for (const period of ['week', 'month'] as const) {
        checks.together(`${period}Interest`, `${period}DailyBalances`);
        checks.needs(`${period}Interest`, 'daysInYear');
      }
    }),
  );

export const interestRateEvents = {
  'interbank-deal.reported': {
    feed: 'balances',
    opensBook: true,
    data: interbankDeal.describe(
      'A new or rolled-over loan or deposit between banks, dated on its day, for the interest-rate reports.',
    ),
  },
  'client-deal.reported': {
    feed: 'balances',
    opensBook: true,
    data: clientDeal.describe(
      "A client's new loan or deposit, dated on its day, for the interest-rate reports.",
    ),
  },
  'client-balance.reported': {
    feed: 'balances',
    opensBook: true,
    data: clientBalance.describe(
      "A client's loan or deposit as it stands, for the interest-rate reports.",
    ),
  },
} as const satisfies EventTypeDefinitions;
