import { type Draft, given, on } from '@veghe/testing';

export const DAY = '2026-06-01';

/** Millions of lei as an event's amount. */
export const m = (millions: number) => (millions * 1e6).toFixed(2);

/** Figures by key, with money in millions, as a snapshot prints them. */
export const inMillions = (figures: Record<string, number>) =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, m(value)]));

export function eventsOn(date: string) {
  const event = on(date);
  const income = (year: number, millions: number, more = {}) =>
    event('income.reported', { year, amount: m(millions), ...more });
  const party = (counterparty: string, kind = 'bank', more = {}) =>
    event('counterparty.defined', { counterparty, kind, country: 'MD', ...more });
  const exposure = (id: string, kind: string, millions: number, more = {}) =>
    event('exposure.reported', {
      exposure: id,
      kind,
      currency: 'MDL',
      amount: m(millions),
      ...more,
    });
  const year = Number(date.slice(0, 4));
  const ledger = [
    event('account.defined', { account: '1', side: 'asset' }),
    event('balance.reported', { account: '1', currency: 'MDL', amount: m(850) }),
  ];
  return {
    event,
    income,
    party,
    exposure,
    ledger,
    item: (item: string, millions: number, more = {}) =>
      event('own-funds.reported', { item, amount: m(millions), ...more }),
    holding: (issuer: string, tier: string, millions: number, more = {}) => [
      party(issuer),
      event('capital-holding.reported', {
        holding: `${issuer}-${tier}`,
        issuer,
        tier,
        currency: 'MDL',
        amount: m(millions),
        ...more,
      }),
    ],
    /** A building of 850 m at 100%, and 10 × 15% × 100 m of income: a total exposure of 1,000 m. */
    book: [
      ...ledger,
      exposure('building', 'fixed-asset', 850),
      ...[3, 2, 1].map((ago) => income(year - ago, 100)),
    ],
  };
}

export async function statusOn(date: string, ...drafts: (Draft | readonly Draft[])[]) {
  return (await given(...drafts)).on(date);
}

export const noticesOf = ({ notices }: { notices: readonly { kind: string; subject: string }[] }) =>
  notices.map(({ kind, subject }) => `${kind}:${subject}`);
