import { type Lookup, type Terms, type Transfer } from '@veghe/mitigation';
import { type Amount, type Financing } from '@veghe/trade-kinds';
import { type LiveTrade, type Pricing } from '@veghe/trades';
import { type Known, whenKnown } from '@veghe/values';
import { priceInput } from './placement';

/** An instrument in the terms in which collateral is reported. */
function termsOf(amount: Amount): Terms {
  if (!('instrument' in amount)) return { kind: 'cash', currency: amount.currency };
  const { instrument } = amount;
  const { currency } = instrument;
  switch (instrument.kind) {
    case 'bond': {
      const { issuer, maturity, step } = instrument;
      return { kind: 'security', currency, provider: issuer, maturity, step };
    }
    case 'equity': {
      const { issuer, mainIndex, listed } = instrument;
      return { kind: 'equity', currency, provider: issuer, mainIndex, listed };
    }
    case 'fund':
      return { kind: 'fund', currency, listed: instrument.eligibleCollateral };
    default:
      return { kind: 'other', currency };
  }
}

/** What the bank has given and received in a repo or a loan, at today's prices. */
export function transfersOf(
  trade: LiveTrade,
  claim: string,
  pricing: Pricing,
  lookup: Lookup,
): Known<Transfer>[] {
  const { given, received } = trade.breakdown.financing as Financing;
  const transferOf = (amount: Amount, isReceived: boolean): Known<Transfer> => {
    const instrument = 'instrument' in amount ? amount.instrument : undefined;
    if (instrument !== undefined) lookup.inputs.add(priceInput(instrument.instrument));
    return whenKnown([pricing.moneyOf(amount)], (money) => ({
      id: `${instrument?.instrument ?? 'cash'} in ${trade.id}`,
      seq: trade.booking.seq,
      terms: termsOf(amount),
      amount: money.amount,
      claims: [claim],
      since: trade.tradeDate,
      isReceived,
      instrument: instrument?.instrument,
      isCommodity: instrument?.kind === 'commodity',
      entries: instrument === undefined ? [] : pricing.entriesOf(instrument.instrument),
    }));
  };
  return [
    ...given.map((amount) => transferOf(amount, false)),
    ...received.map((amount) => transferOf(amount, true)),
  ];
}
