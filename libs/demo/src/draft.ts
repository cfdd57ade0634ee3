import { Decimal, fixed, MONEY_PLACES } from '@veghe/values';

/** An event that still needs its id, bank and date. */
export interface Draft {
  readonly type: string;
  readonly data: object;
}

export function draft(type: string, data: object = {}): Draft {
  return { type, data };
}

export function millions(count: number): Decimal {
  return new Decimal(count).times(1_000_000);
}

export function money(amount: Decimal): string {
  return fixed(amount, MONEY_PLACES);
}
