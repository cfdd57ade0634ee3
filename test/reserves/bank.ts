import { type Sheet, type Status } from '@veghe/figures';
import { BANK, type Draft, on, type TestBank } from '@veghe/testing';
import { parseDay } from '@veghe/values';

/** A chart of accounts in which each account's name says how it counts for required reserves. */
export function reserveAccounts(date: string): Draft[] {
  return [
    { account: 'deposits', side: 'liability', reserve: 'base' },
    { account: 'long-term', side: 'liability', reserve: 'zero-rate' },
    { account: 'interbank', side: 'liability', reserve: 'exempt' },
    { account: 'loro', side: 'asset', role: 'loro' },
    { account: 'fx-reserve', side: 'asset', role: 'fx-reserve' },
    { account: 'blocked', side: 'asset', role: 'blocked-reserve' },
    { account: 'cash', side: 'asset', role: 'vault-cash' },
  ].map((data) => on(date)('account.defined', data));
}

export function balance(
  date: string,
  account: string,
  amount: number | string,
  currency = 'MDL',
): Draft {
  return on(date)('balance.reported', { account, currency, amount });
}

export function officialRates(date: string, rates: Readonly<Record<string, string>>): Draft[] {
  return Object.entries(rates).map(([currency, rate]) =>
    on(date)('fx-rate.published', { currency, rate }),
  );
}

/** The day's figures under `reserves.{family}.`, by the rest of their keys. */
export function reservesOf({ figures }: Status, family: string): Record<string, string> {
  const prefix = `reserves.${family}.`;
  const own = Object.entries(figures).filter(([key]) => key.startsWith(prefix));
  return Object.fromEntries(own.map(([key, value]) => [key.slice(prefix.length), value]));
}

/** The messages of the alerts on reserves, by `kind:subject`. */
export function reserveAlertsOf({ alerts }: Status): Record<string, string> {
  const own = alerts.filter(({ kind }) => kind.startsWith('reserve.'));
  return Object.fromEntries(
    own.map(({ kind, subject, message }) => [`${kind}:${subject}`, message]),
  );
}

/** Reads a day's whole sheet while its workings can still be followed. */
export function onSheet<Result>(
  bank: TestBank,
  date: string,
  read: (sheet: Sheet) => Result,
): Result {
  return bank.engine.read(BANK, (each) =>
    each.inspect(parseDay(date), each.records.entries.head().seq, read),
  );
}
