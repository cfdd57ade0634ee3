import { type Figure, figure, shown, sumOfParts } from '@veghe/figures';
import { type Ledger, NO_LEDGER } from '@veghe/ledger';
import { type Reference } from '@veghe/reference';
import { RESERVES_2004 } from '@veghe/rulebook';
import { type Currency, EUR, Gap, isGap, type Known, MDL, USD, whenKnown } from '@veghe/values';
import { keyOf, RESERVE_CURRENCIES, type ReserveDay } from './reserve-day';

/** The ledger's totals in each currency. */
type Totals = ReadonlyMap<Currency, Figure>;

/** Whether funds in a currency belong to a base. */
type Belongs = (currency: Currency) => Known<boolean>;

/** The name of the series that a currency's base is averaged from. */
export function baseSeries(currency: Currency, isPooled: boolean): string {
  return isPooled ? 'MDL and convertible base' : `${currency} base`;
}

function isConvertible({ settings }: Reference, currency: Currency): Known<boolean> {
  if (RESERVE_CURRENCIES.includes(currency)) return currency !== MDL;
  return (
    settings.get('convertibleCurrencies')?.includes(currency) ??
    Gap.missing(
      'setting:convertibleCurrencies',
      `It is not known whether ${currency} is freely convertible: send bank.configured with convertibleCurrencies.`,
    )
  );
}

const NO_CHOICE = Gap.missing(
  'setting:otherConvertibleInto',
  'Funds in other convertible currencies need a base, USD or EUR: send bank.configured with otherConvertibleInto.',
);

/** A missing setting blocks only the bases that the funds could go into. */
function separateBase(reference: Reference, base: Currency): Belongs {
  const choice = reference.settings.get('otherConvertibleInto');
  return (currency) => {
    if (currency === MDL || currency === USD || currency === EUR) return currency === base;
    const convertible = isConvertible(reference, currency);
    if (base === MDL) return whenKnown([convertible], (known) => !known);
    if (convertible === false || (choice !== undefined && choice !== base)) return false;
    return isGap(convertible) || choice !== undefined ? convertible : NO_CHOICE;
  };
}

function pooledBase(reference: Reference): Belongs {
  return (currency) => currency === MDL || isConvertible(reference, currency);
}

interface Funds {
  readonly own: Figure[];
  readonly converted: Figure[];
  readonly currencies: Currency[];
}

function fundsIn(reference: Reference, base: Currency, belongs: Belongs, kinds: Totals[]): Funds {
  const { rates, settings } = reference;
  const funds: Funds = { own: [], converted: [], currencies: [] };
  for (const [currency, total] of kinds.flatMap((totals) => [...totals])) {
    const isIn = belongs(currency);
    if (isIn === false || (!isGap(total.value) && total.value.isZero())) continue;
    if (currency === base) {
      funds.own.push(total);
      continue;
    }
    const value = whenKnown([total.value, isIn], (amount) => rates.convert(amount, currency, base));
    const rate = (of: Currency): string => `${of} rate ${shown(rates.of(of), 'number')}`;
    funds.currencies.push(currency, base);
    funds.converted.push(
      figure(`${total.key} in ${base}`, base, value, () => ({
        formula: `${shown(total.value, currency)} × ${rate(currency)}${base === MDL ? '' : ` ÷ ${rate(base)}`}`,
        parts: [total],
        entries: [
          ...rates.entriesOf(currency, base),
          ...settings.entriesOf('convertibleCurrencies', 'otherConvertibleInto'),
        ],
      })),
    );
  }
  return funds;
}

/** Publishes today's liabilities for each base of the regime, and records those of every regime. */
export function reportDailyBases(day: ReserveDay, ledger: Ledger): void {
  const { reference, sheet, history } = day;
  const { items } = day.rules;
  const totalsOf = (name: string, kind: string): Totals =>
    ledger.totals(name, ({ reserve }) => (reserve === kind ? 1 : 0));
  const reservable = totalsOf('reservable liabilities', 'base');
  const zeroRate = totalsOf('zero-rate liabilities', 'zero-rate');
  const publish = (total: Figure): Figure =>
    sheet.publish(ledger.firstDay === undefined ? { ...total, value: NO_LEDGER } : total);

  const report = (base: Currency, isPooled: boolean): void => {
    const isInForce = isPooled === day.isPooled;
    const keep = (total: Figure): Figure => (isInForce ? publish(total) : total);
    const belongs = isPooled ? pooledBase(reference) : separateBase(reference, base);
    const hasZeroRate = !isPooled && (day.isForced || sheet.day >= RESERVES_2004.zeroRateFrom);
    const funds = fundsIn(
      reference,
      base,
      belongs,
      hasZeroRate ? [reservable] : [reservable, zeroRate],
    );
    const parts = [
      keep(sumOfParts(keyOf(base, 'dailyBase.own'), base, funds.own, [items.base])),
      keep(
        sumOfParts(keyOf(base, 'dailyBase.converted'), base, funds.converted, [items.conversion]),
      ),
    ];
    const total = keep(sumOfParts(keyOf(base, 'dailyBase'), base, parts, [items.base]));
    history.record(sheet, { [baseSeries(base, isPooled)]: total });
    if (!isInForce) return;

    const free = fundsIn(reference, base, belongs, hasZeroRate ? [zeroRate] : []);
    publish(
      sumOfParts(
        keyOf(base, 'zeroRateFunds'),
        base,
        [...free.own, ...free.converted],
        [items.zeroRate],
      ),
    );
    for (const currency of [...funds.currencies, ...free.currencies]) sheet.valuedIn(currency);
  };

  for (const base of RESERVE_CURRENCIES) report(base, false);
  report(MDL, true);
}
