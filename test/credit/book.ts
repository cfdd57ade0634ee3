import { type Draft, given, on, type TestBank, BANK } from '@veghe/testing';

export const DAY = '2026-06-01';
export const today = on(DAY);

export function party(counterparty: string, kind: string, more: object = {}, date = DAY): Draft {
  return on(date)('counterparty.defined', { counterparty, kind, country: 'MD', ...more });
}

/** A loan of 1,000 MDL unless `more` says otherwise. */
export function loan(
  exposure: string,
  counterparty?: string,
  more: object = {},
  date = DAY,
): Draft {
  const data = { exposure, kind: 'loan', counterparty, currency: 'MDL', amount: '1000', ...more };
  return on(date)('exposure.reported', data);
}

export function rate(currency: string, value: string, date = DAY): Draft {
  return on(date)('fx-rate.published', { currency, rate: value });
}

/** Keeps an exposure out of classification, so that no shortfall lowers its value. */
export const UNCLASSIFIED = { unclassified: 'out-of-scope' };

export async function figuresOf(...drafts: (Draft | Draft[])[]): Promise<Record<string, string>> {
  return (await given(...drafts)).on(DAY).figures;
}

/** The figures whose keys match, by what the pattern's groups capture. */
function pick(figures: Record<string, string>, pattern: RegExp): Record<string, number> {
  return Object.fromEntries(
    Object.entries(figures).flatMap(([key, value]) => {
      const name = pattern.exec(key)?.slice(1).join(' ');
      return name === undefined || Number(value) === 0 ? [] : [[name, Number(value)]];
    }),
  );
}

/** Exposure values as `{ 'retail 75': 1000 }`. */
export function weightsIn(figures: Record<string, string>): Record<string, number> {
  return pick(figures, /^credit\.class\.([^.]+)\.weight\.([^.]+)\.exposure$/);
}

/** Classified amounts as `{ watch: 1000 }`. */
export function categoriesIn(figures: Record<string, string>): Record<string, number> {
  return pick(figures, /^classification\.([^.]+)\.amount$/);
}

export function reweighedBy(bank: TestBank, date: string): number {
  const count = (): number =>
    bank.engine.read(BANK, ({ timeline }) => timeline.model.credit.reweighed);
  const before = count();
  bank.on(date);
  return count() - before;
}
