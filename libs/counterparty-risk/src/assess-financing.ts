import { type Figure, figure, shown } from '@veghe/figures';
import {
  adjustedExposure,
  entriesOfTransfers,
  type Financing,
  financingDealing,
  type Transfer,
} from '@veghe/mitigation';
import { MITIGATION } from '@veghe/rulebook';
import {
  allKnown,
  type Day,
  daysBetween,
  type Decimal,
  Gap,
  isGap,
  type Known,
  MDL,
  sortedBy,
  sumKnown,
  whenKnown,
} from '@veghe/values';
import { type Assessment, type Case, fullyAdjusted, securityOf } from './assessment';
import { type Member } from './pool';
import { secure } from './secured';
import { dayNumberOf } from './sums';
import { transfersOf } from './transfers';

interface Deal {
  readonly maturity?: Day;
  readonly transfers: readonly Transfer[];
}

function dealsOf({ pool, trades, lookup }: Case): Known<readonly Deal[]> {
  const members = sortedBy(pool.members, ({ trade }) => trade.id);
  return allKnown(
    members.map(({ trade, maturity }) => {
      const transfers = allKnown(transfersOf(trade, pool.place.name, trades.pricing, lookup));
      return isGap(transfers) ? transfers : { maturity, transfers };
    }),
  );
}

/** 112/2018, item 104(3). */
function isOvernightOrMargined({ trade, maturity }: Member): boolean {
  const isOvernight = maturity !== undefined && daysBetween(trade.tradeDate, maturity) <= 1;
  return isOvernight || trade.breakdown.financing?.isMarginedDaily === true;
}

function givenIn(transfers: readonly Transfer[], { lookup }: Case): Known<Decimal> {
  const given = transfers.filter(({ isReceived }) => !isReceived);
  return sumKnown(given.map(({ amount, terms }) => lookup.convert(amount, terms.currency, MDL)));
}

function notionalDaysOf(deal: Deal, of: Case): Known<Decimal> {
  if (deal.maturity === undefined) of.lookup.changesDaily();
  const day = dayNumberOf(deal.maturity ?? of.lookup.today);
  return whenKnown([givenIn(deal.transfers, of)], (given) => given.times(day));
}

function grossExposure(transfers: readonly Transfer[], of: Case): Figure {
  const value = givenIn(transfers, of);
  return figure(of.pool.place.name, MDL, value, () => ({
    formula: `the market value of what the bank has handed over, ${shown(value, MDL)}`,
    rules: [MITIGATION.cite('8')],
    entries: entriesOfTransfers(transfers),
  }));
}

function blocked(gap: Gap, { pool }: Case): Assessment {
  const exposure = figure(pool.place.name, MDL, gap, () => ({
    formula: 'it cannot be valued',
    entries: [...pool.members].map(({ trade }) => trade.booking.seq).sort((a, b) => a - b),
  }));
  const figures = { exposure, weighted: exposure };
  return { ...figures, refusals: gap, cva: { ...figures, notional: gap, notionalDays: gap } };
}

/** Repos and loans of securities, in which what the bank receives is collateral (112/2018, item 8). */
export function assessFinancing(of: Case): Assessment {
  const { pool, lookup } = of;
  const { name, nettingSet } = pool.place;
  const [deals, counterparty] = [dealsOf(of), lookup.party(pool.place.counterparty)];
  if (isGap(deals) || isGap(counterparty))
    return blocked(Gap.among([deals, counterparty]) as Gap, of);

  const transfers = deals.flatMap((deal) => deal.transfers);
  const { currency = MDL, revaluationDays, standardRepoTerms = false } = of.agreement?.data ?? {};
  const lent = transfers.find(({ isReceived }) => !isReceived);
  const financing: Financing = {
    name,
    counterparty,
    transfers,
    settlementCurrency: nettingSet === undefined && lent ? lent.terms.currency : currency,
    revaluationDays,
    hasStandardTerms: standardRepoTerms && [...pool.members].every(isOvernightOrMargined),
  };
  const adjusted = adjustedExposure(financing, lookup);
  if (isGap(adjusted)) return blocked(adjusted, of);

  const dealing = financingDealing(financing, lookup);
  const security = securityOf(of, { currency: financing.settlementCurrency, dealing });
  const net = secure(adjusted.exposure, fullyAdjusted(security), lookup);
  const gross = grossExposure(transfers, of);
  const collateral = [...transfers.filter(({ isReceived }) => isReceived), ...security.collateral];
  const secured = lookup.isComprehensive
    ? { ...net, refusals: whenKnown([net.refusals], (more) => [...adjusted.refusals, ...more]) }
    : secure(gross, { ...security, collateral }, lookup);
  const notionalDays = sumKnown(deals.map((deal) => notionalDaysOf(deal, of)));
  const cva = {
    exposure: net.exposure,
    weighted: secured.weighted,
    notional: gross.value,
    notionalDays,
  };
  return { ...secured, cva };
}
