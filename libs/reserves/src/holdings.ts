import { type Figure, figure, shown } from '@veghe/figures';
import { type AccountDefinition, type Ledger, NO_LEDGER } from '@veghe/ledger';
import { RESERVES_1995 } from '@veghe/rulebook';
import { type Currency, type Decimal, Gap, isGap, type Known, MDL, ZERO } from '@veghe/values';
import { baseSeries } from './daily-base';
import { keyOf, RESERVE_CURRENCIES, type ReserveDay } from './reserve-day';

type Role = NonNullable<AccountDefinition['role']>;

export const VAULT_CASH_SERIES = 'vault cash';

export function heldSeries(currency: Currency): string {
  return `${currency} held`;
}

function isAboveZero(value: Known<Decimal>): boolean {
  return !isGap(value) && value.gt(0);
}

/**
 * With no account of the role, the balance is unknown rather than nil. That alerts only a bank
 * which has liabilities to reserve.
 */
function balanceOf(
  day: ReserveDay,
  ledger: Ledger,
  role: Role,
  currency: Currency,
  key: string,
): Figure {
  const total = ledger
    .totals(`${role} accounts`, (each) => (each.role === role ? 1 : 0))
    .get(currency);
  const hasLiabilities = (): boolean =>
    [day.sheet.day, ...day.counted.observed].some((each) =>
      isAboveZero(day.history.value(baseSeries(currency, day.isPooled), each)),
    );
  let value = total?.value ?? ZERO;
  if (ledger.firstDay === undefined) value = NO_LEDGER;
  else if (!ledger.defines((each) => each.role === role)) {
    value = Gap[hasLiabilities() ? 'missing' : 'awaited'](
      `role:${role}`,
      `No account is known to hold the ${currency} reserve: send account.defined with the role "${role}".`,
    );
  }
  return figure(key, currency, value, () => ({
    formula: `the balance of the accounts with the role "${role}": ${shown(value, currency)}`,
    rules: [role === 'vault-cash' ? RESERVES_1995.vaultCashShare : day.rules.items.held],
    parts: total && [total],
  }));
}

function roleHolding(day: ReserveDay, currency: Currency): Role {
  if (currency !== MDL) return 'fx-reserve';
  return day.period.isBlocked ? 'blocked-reserve' : 'loro';
}

/** Publishes what the bank holds today under its regime, and records it for every regime. */
export function reportHoldings(day: ReserveDay, ledger: Ledger): void {
  const { sheet, history } = day;
  for (const currency of RESERVE_CURRENCIES) {
    const held = balanceOf(
      day,
      ledger,
      roleHolding(day, currency),
      currency,
      keyOf(currency, 'held'),
    );
    if (day.currencies.includes(currency)) sheet.publish(held);
    history.record(sheet, { [heldSeries(currency)]: held });
  }
  const cash = balanceOf(day, ledger, 'vault-cash', MDL, keyOf(MDL, 'vaultCash'));
  if (day.isPooled) sheet.publish(cash);
  history.record(sheet, { [VAULT_CASH_SERIES]: cash });
}
