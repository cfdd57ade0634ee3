import { type EventData } from '@veghe/events';
import { addMonths, type Currency, type Day, MDL, yearOf } from '@veghe/values';

type Client = Pick<EventData<'client-deal.reported'>, 'sector' | 'purpose'>;

/** The total over every sector, or over every term. */
export const ALL = 'all';

export const DENOMINATIONS = ['national', 'foreign', 'fx-linked'] as const;
export type Denomination = (typeof DENOMINATIONS)[number];

/** Each total comes before the sectors that it adds up. */
export const SECTORS = [
  ALL,
  'legal-entities',
  'public-company',
  'private-company',
  'non-bank-financial',
  'non-profit',
  'other-sectors',
  'sole-trader',
  'individual',
  'individual-property',
  'individual-consumer',
  'individual-other',
] as const;
export type Sector = (typeof SECTORS)[number];

/** Our own bands of original terms, each up to and including its months: the annexes are lost. */
const BANDS = [
  ['0-1m', 1],
  ['1-3m', 3],
  ['3-6m', 6],
  ['6-12m', 12],
  ['1-2y', 24],
  ['2-5y', 60],
] as const;

export const TERMS = [
  ALL,
  'on-demand',
  'overnight',
  ...BANDS.map(([band]) => band),
  'over-5y',
] as const;
export type Term = (typeof TERMS)[number];

/** Where a contract is reported. */
export interface Category {
  readonly product: string;
  readonly denomination: Denomination;
  /** Every sector that holds it, the widest first. Deals between banks have none. */
  readonly sectors?: readonly Sector[];
  readonly term: Term;
}

export function denominationOf({
  currency,
  fxLinked,
}: {
  currency: Currency;
  fxLinked?: boolean;
}): Denomination {
  if (fxLinked === true) return 'fx-linked';
  return currency === MDL ? 'national' : 'foreign';
}

export function sectorsOf({ sector, purpose }: Client): Sector[] {
  const group =
    sector === 'individual' || sector === 'sole-trader' ? 'other-sectors' : 'legal-entities';
  return purpose === undefined
    ? [ALL, group, sector]
    : [ALL, group, sector, `individual-${purpose}`];
}

export function termOf(start: Day | undefined, maturity: Day | undefined): Term {
  if (start === undefined || maturity === undefined) return 'on-demand';
  const monthOf = (day: Day): number => yearOf(day) * 12 + Number(day.slice(5, 7));
  const whole = monthOf(maturity) - monthOf(start);
  const begun = maturity > addMonths(start, whole) ? whole + 1 : whole;
  return BANDS.find(([, months]) => begun <= months)?.[0] ?? 'over-5y';
}

/** The rows that a category adds to, as parts of a figure's key. The first is the grand total. */
export function rowsOf({ product, denomination, sectors, term }: Category): string[] {
  const heads = sectors?.map((sector) => `${product}.${denomination}.${sector}`) ?? [
    `${product}.${denomination}`,
  ];
  return heads.flatMap((head) => [`${head}.${ALL}`, `${head}.${term}`]);
}
