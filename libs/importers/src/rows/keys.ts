import { type BankEvent } from '@veghe/events';

/** An event of such a type changes only the fields that it names, so each field is a key. */
const MERGED_TYPES: ReadonlySet<string> = new Set(['bank.configured', 'policy.set']);

/**
 * The fields by which a later event of the type replaces an earlier one. A type that is not here
 * may add instead, like a movement, so its rows need a reference.
 */
const KEY_FIELDS: Readonly<Record<string, readonly string[]>> = {
  'account.defined': ['account'],
  'agreement.defined': ['counterparty', 'nettingSet'],
  'asset-weight.defined': [
    'kind',
    'counterpartyKind',
    'country',
    'currency',
    'property',
    'exposure',
  ],
  'balance.reported': ['account', 'currency'],
  'bill-auction.published': ['days'],
  'calendar.amended': ['day'],
  'capital-holding.reported': ['holding'],
  'client-balance.reported': ['contract'],
  'client-deal.reported': ['deal'],
  'collateral.reported': ['collateral'],
  'conversion-factor.defined': ['offBalance'],
  'counterparty.defined': ['counterparty'],
  'country.rated': ['country'],
  'exposure.reported': ['exposure'],
  'floating-rate.published': ['instrument', 'from'],
  'free-delivery.reported': ['delivery'],
  'fx-rate.published': ['currency'],
  'income.reported': ['year', 'line', 'part'],
  'instrument.defined': ['instrument'],
  'interbank-deal.reported': ['deal'],
  'interbank-quote.published': ['contributor', 'tenor', 'time'],
  'lending.reported': ['year', 'line'],
  'limit.set': ['limit'],
  'own-funds.reported': ['item', 'instrument'],
  'price.published': ['instrument'],
  'protection.reported': ['protection'],
  'reserve-exemption.defined': ['currency'],
  'rule.overridden': ['rule'],
  'settlement.reported': ['settlement'],
  'trade.booked': ['trade'],
  'trade.cancelled': ['trade'],
  'trade.valued': ['trade'],
};

/** The types whose events replace one another: to book a cancelled trade again is no repeat. */
export function familyOf(type: string): string {
  return type === 'trade.cancelled' ? 'trade.booked' : type;
}

export function hasKey(type: string): boolean {
  return MERGED_TYPES.has(type) || Object.hasOwn(KEY_FIELDS, type);
}

/** What the event sets, among the events of its type and day. */
export function keysOf({ type, data }: Pick<BankEvent, 'type' | 'data'>): string[] {
  if (MERGED_TYPES.has(type)) return Object.keys(data);
  const values = data as Readonly<Record<string, string | number | undefined>>;
  const fields = KEY_FIELDS[type];
  return fields === undefined ? [] : [fields.map((field) => values[field]).join('\n')];
}
