import { figure, shown } from '@veghe/figures';
import { type CreditBasket, type CreditLeg } from '@veghe/trade-kinds';
import { type LiveTrade } from '@veghe/trades';
import {
  type Decimal,
  decimal,
  groupBy,
  type Known,
  MDL,
  ONE,
  sortedBy,
  sum,
  sumKnown,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { type Calculation, cite, type Term } from '../calculation';
import { type PositionIndex } from '../positions/position-index';

type Credit = CreditLeg | CreditBasket;

interface Member {
  readonly position: Credit;
  readonly trade: LiveTrade;
}

/** Identical credit derivatives, netted (114/2018, item 97(a)). Amounts are in MDL. */
export interface CreditNet<Of extends Credit = Credit> {
  readonly terms: Of;
  readonly name: string;
  readonly isLong: boolean;
  readonly nominal: Known<Decimal>;
  readonly position: Term;
  readonly maxLoss?: Known<Decimal>;
  readonly maxPayment?: Known<Decimal>;
}

/** A note, an index and a swap on one name are never the same instrument. */
function identityOf({ position, trade }: Member): string {
  const { currency, maturity, step, inCorrelationPortfolio } = position;
  const own =
    position.type === 'credit'
      ? [position.entity, position.obligation, position.hedges, position.isQualifying === true]
      : [
          [...position.entities].sort(),
          position.nth,
          position.coversEarlierDefaults,
          !position.maxPayment,
        ];
  const form = trade.breakdown.protection?.form;
  return JSON.stringify([own, maturity, currency, step, inCorrelationPortfolio === true, form]);
}

function shareOf(position: Credit): Decimal {
  return position.type === 'credit' ? position.share : ONE;
}

/** 103/2020, item 21. */
function isCountedInCva(
  calculation: Calculation,
  { breakdown: { protection } }: LiveTrade,
): boolean {
  if (protection?.isCvaHedge !== true) return false;
  return protection.form !== 'index' || calculation.setting('cvaIndexHedges') === true;
}

/** Items 49 and 53: the bank's gain makes a long position larger, and a short one smaller. */
function changeInValue(calculation: Calculation, { position, trade }: Member): Known<Decimal> {
  if (!calculation.setting('adjustCreditNotionals')) return ZERO;
  const { protection } = trade.breakdown;
  const values = calculation.trades.valueOf(trade);
  return whenKnown([values], (amounts) => {
    if (trade.valuation === undefined) return ZERO;
    const par =
      protection?.form === 'note' ? protection.notional.amount.times(position.amount.s) : ZERO;
    const now = sumKnown(
      amounts.map(({ amount, currency }) => calculation.toMdl(amount, currency)),
    );
    const first = calculation.toMdl(protection?.initialValue ?? par, position.currency);
    return whenKnown([now, first], (to, from) => to.minus(from).times(shareOf(position)));
  });
}

/** Known only where each trade reports its own, and none offsets another. */
function maxLossOf(
  calculation: Calculation,
  members: readonly Member[],
): Known<Decimal> | undefined {
  const losses: Known<Decimal>[] = [];
  for (const { position, trade } of members) {
    const { maxLoss, currency = MDL } = trade.valuation?.data ?? {};
    const isAlone = trade.breakdown.positions.filter(({ type }) => type !== 'rate').length === 1;
    if (!maxLoss || !isAlone || position.amount.s !== members[0]?.position.amount.s)
      return undefined;
    losses.push(calculation.toMdl(decimal(maxLoss), currency));
  }
  return sumKnown(losses);
}

function maxPaymentOf(members: readonly Member[]): Decimal | undefined {
  const payments = members.flatMap(({ position }) =>
    position.type === 'basket' && position.maxPayment
      ? position.maxPayment.times(position.amount.s)
      : [],
  );
  return payments.length === 0 ? undefined : sum(payments).abs();
}

function netOf(calculation: Calculation, terms: Credit, members: readonly Member[]): CreditNet {
  const { currency, maturity } = terms;
  const notional = sum(members.map(({ position }) => position.amount));
  const inMdl = calculation.toMdl(notional, currency);
  const change = sumKnown(members.map((member) => changeInValue(calculation, member)));
  const value = sumKnown([inMdl, change]);
  const on =
    terms.type === 'credit'
      ? terms.entity
      : `default ${terms.nth} among ${[...terms.entities].sort().join(', ')}`;
  const name = `protection on ${on} in ${currency} until ${maturity}`;
  const maxPayment = maxPaymentOf(members);
  const part: Term['part'] = () =>
    figure(name, MDL, value, () => ({
      formula: `net notional sold ${shown(notional, currency)}${!calculation.setting('adjustCreditNotionals') ? '' : ` + change in value ${shown(change, MDL)}`}`,
      rules: [cite('48 to 53')],
      entries: [
        ...calculation.entriesOfTrades(members.map(({ trade }) => trade.id)),
        ...calculation.reference.rates.entriesOf(currency),
      ],
    }));
  return {
    terms,
    name,
    isLong: !notional.isNegative(),
    nominal: whenKnown([inMdl], (amount) => amount.abs()),
    position: { value, part },
    maxLoss: maxLossOf(calculation, members),
    maxPayment: maxPayment && calculation.toMdl(maxPayment, currency),
  };
}

/** In an order that depends on their terms alone. */
export function creditNets(calculation: Calculation, index: PositionIndex): CreditNet[] {
  const members = [...index.credits].flatMap(([position, id]): Member[] => {
    const trade = calculation.trades.live.get(id);
    return trade === undefined || isCountedInCva(calculation, trade) ? [] : [{ position, trade }];
  });
  const groups = groupBy(members, identityOf);
  return sortedBy(groups, ([identity]) => identity).flatMap(([, same]) => {
    const isClosed = sum(same.map(({ position }) => position.amount)).isZero();
    return isClosed ? [] : [netOf(calculation, (same[0] as Member).position, same)];
  });
}
