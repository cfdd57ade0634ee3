import { addMonths, type Day, Decimal, ZERO } from '@veghe/values';
import { type Draft, draft, money } from './draft';
import { type Random } from './random';
import { type RateBoard } from './rates';

interface Segment {
  readonly name: string;
  readonly count: number;
  /** In thousands of MDL. */
  readonly size: readonly [lowest: number, highest: number];
  readonly borrower: object;
  readonly property?: 'residential' | 'commercial';
  readonly foreignPercent: number;
}

/** Few and large for a real bank's retail book, so that the demo stays quick. */
const SEGMENTS: readonly Segment[] = [
  {
    name: 'company',
    count: 60,
    size: [12_000, 66_000],
    borrower: { kind: 'corporate' },
    property: 'commercial',
    foreignPercent: 25,
  },
  {
    name: 'sme',
    count: 140,
    size: [1500, 7400],
    borrower: { kind: 'corporate', sme: true },
    foreignPercent: 15,
  },
  {
    name: 'mortgage',
    count: 300,
    size: [700, 2800],
    borrower: { kind: 'individual' },
    property: 'residential',
    foreignPercent: 0,
  },
  {
    name: 'consumer',
    count: 100,
    size: [30, 400],
    borrower: { kind: 'individual' },
    foreignPercent: 0,
  },
];

interface Loan {
  readonly exposure: string;
  readonly counterparty: string;
  readonly currency: string;
  readonly terms: object;
  readonly category: string;
  amount: Decimal;
  daysPastDue: number;
}

const ALLOWANCE_PERCENT: Readonly<Record<string, number>> = {
  standard: 1,
  watch: 4,
  substandard: 25,
  doubtful: 55,
};
const CHANGES_A_DAY = 6;

function allowanceOf({ amount, category }: Loan): Decimal {
  return amount
    .times(ALLOWANCE_PERCENT[category] ?? 0)
    .div(100)
    .toDecimalPlaces(2);
}

function report(loan: Loan): Draft {
  const { exposure, counterparty, currency, terms, category, amount, daysPastDue } = loan;
  const amounts = { amount: money(amount), allowance: money(allowanceOf(loan)) };
  return draft('exposure.reported', {
    exposure,
    kind: 'loan',
    counterparty,
    currency,
    ...amounts,
    category,
    daysPastDue,
    ...terms,
  });
}

export class LoanBook {
  private readonly loans: Loan[] = [];
  private readonly carried = new Map<string, Decimal>();

  constructor(
    private readonly random: Random,
    private readonly rates: RateBoard,
  ) {}

  open(day: Day): Draft[] {
    return SEGMENTS.flatMap((segment) =>
      Array.from({ length: segment.count }, (_, index) =>
        this.grant(segment, index + 1, day),
      ).flat(),
    );
  }

  /** A few loans are repaid in part or drawn further. */
  work(): Draft[] {
    return Array.from({ length: CHANGES_A_DAY }, () => {
      const loan = this.random.pick(this.loans);
      this.carry(loan, -1);
      loan.amount = this.random.moved(loan.amount, -400, 600);
      this.carry(loan, 1);
      if (loan.category === 'watch') loan.daysPastDue = this.random.between(0, 60);
      return report(loan);
    });
  }

  /** After allowances. */
  carryingAmount(currency: string): Decimal {
    return this.carried.get(currency) ?? ZERO;
  }

  private carry(loan: Loan, sign: 1 | -1): void {
    const net = loan.amount.minus(allowanceOf(loan)).times(sign);
    this.carried.set(loan.currency, this.carryingAmount(loan.currency).plus(net));
  }

  private grant(segment: Segment, number: number, day: Day): Draft[] {
    const { random, rates } = this;
    const counterparty = `${segment.name}-${number}`;
    const foreign = number % 6 === 0 ? 'USD' : 'EUR';
    const currency =
      number <= (segment.count * segment.foreignPercent) / 100 && rates.has(foreign)
        ? foreign
        : 'MDL';
    const amount = rates.fromMdl(
      new Decimal(random.between(...segment.size)).times(1000),
      currency,
    );
    const isSecured =
      segment.property === 'residential' || (segment.property !== undefined && random.chance(50));
    const property = isSecured
      ? { kind: segment.property, value: money(random.moved(amount, 1000, 7000)) }
      : undefined;
    const category =
      number % 33 === 0
        ? random.pick(['substandard', 'doubtful'])
        : random.chance(14)
          ? 'watch'
          : 'standard';
    const loan: Loan = {
      exposure: `loan-${counterparty}`,
      counterparty,
      currency,
      terms: { maturity: addMonths(day, random.between(30, 200)), property },
      category,
      amount,
      daysPastDue: { substandard: 120, doubtful: 240 }[category] ?? 0,
    };
    this.loans.push(loan);
    this.carry(loan, 1);
    const group = segment.name === 'company' && number <= 12 ? `group-${number % 4}` : undefined;
    return [
      draft('counterparty.defined', { counterparty, country: 'MD', group, ...segment.borrower }),
      report(loan),
      ...(segment.name === 'company' && !isSecured ? this.extrasOf(loan, number) : []),
    ];
  }

  /** An undrawn line for every company without a mortgage, and protection for some. */
  private extrasOf({ exposure, counterparty, currency, amount }: Loan, number: number): Draft[] {
    const part = (percent: number): string => money(amount.times(percent).div(100));
    const protection = { protection: `cover-${counterparty}`, exposure, currency };
    return [
      draft('exposure.reported', {
        exposure: `line-${counterparty}`,
        kind: 'commitment',
        counterparty,
        currency,
        amount: part(20),
        offBalance: 'medium',
      }),
      ...(number % 3 === 0
        ? [draft('protection.reported', { ...protection, kind: 'cash', amount: part(25) })]
        : []),
      ...(number % 3 === 1
        ? [
            draft('protection.reported', {
              ...protection,
              kind: 'guarantee',
              provider: 'bank-de',
              amount: part(40),
            }),
          ]
        : []),
    ];
  }
}
