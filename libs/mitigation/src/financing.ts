import { type Figure, figure, shown } from '@veghe/figures';
import { MOLDOVA } from '@veghe/risk-weights';
import { HAIRCUTS, MITIGATION, type Rule } from '@veghe/rulebook';
import {
  allKnown,
  type Currency,
  type Decimal,
  groupBy,
  isGap,
  type Known,
  MDL,
  notBelowZero,
  sortedBy,
  sum,
  whenKnown,
} from '@veghe/values';
import { type Asset, assetOf, isRiskFree, issuedByDebtor } from './assets';
import { type Dealing, type Protection } from './claim';
import {
  CAPITAL_MARKET,
  currencyHaircut,
  REPURCHASE,
  scalingSources,
  volatilityHaircut,
} from './haircuts';
import { type Lookup } from './lookup';
import { type Party } from './party';
import { type Refusal } from './tally';
import { fails, Ineligible, type Verdict } from './verdict';

/** Cash, securities or goods that change hands in a repo or a loan of securities. */
export interface Transfer extends Protection {
  readonly isReceived: boolean;
  /** The instrument, which is the group of item 72. Nothing for cash. */
  readonly instrument?: string;
  readonly isCommodity?: boolean;
  /** The journal entries of its instrument and price. */
  readonly entries: readonly number[];
}

/** One trade, or all those under a master netting agreement. */
export interface Financing {
  readonly name: string;
  readonly counterparty: Party;
  readonly transfers: readonly Transfer[];
  readonly settlementCurrency: Currency;
  readonly revaluationDays?: number;
  /** Its trades meet item 104(3) to (7). */
  readonly hasStandardTerms: boolean;
}

interface Position {
  readonly transfer: Transfer;
  readonly asset: Asset;
  /** In MDL, and negative if received. */
  readonly value: Decimal;
}

/** Item 99. */
const INELIGIBLE_LENT: Asset = { kind: 'equity', haircuts: HAIRCUTS.listedEquity };

/** Item 105. */
function isCoreParticipant({ isMoldovanState, kind, data }: Party): boolean {
  const isMoldovanBank = kind === 'bank' && data.country === MOLDOVA;
  return isMoldovanState || isMoldovanBank || data.coreMarketParticipant === true;
}

/** Items 96 and 104. */
export function financingDealing(
  { transfers, counterparty, hasStandardTerms }: Financing,
  lookup: Lookup,
): Dealing {
  const isSafe = ({ terms }: Transfer): boolean => {
    const asset = assetOf(terms, lookup);
    if (fails(asset) || terms.currency !== transfers[0]?.terms.currency) return false;
    if (asset.kind === 'cash') return true;
    return asset.issuer?.isMoldovanState === true && isRiskFree(asset, terms, lookup);
  };
  return {
    kind: 'financing',
    period: transfers.some(({ isCommodity }) => isCommodity) ? CAPITAL_MARKET : REPURCHASE,
    isPreferred: hasStandardTerms && transfers.every(isSafe),
    isWithCoreParticipant: isCoreParticipant(counterparty),
  };
}

function positionOf(transfer: Transfer, counterparty: Party, lookup: Lookup): Verdict<Position> {
  const { terms, isReceived } = transfer;
  const found = assetOf(terms, lookup);
  const asset = found instanceof Ineligible && !isReceived ? INELIGIBLE_LENT : found;
  if (fails(asset)) return asset;
  const ownPaper = isReceived ? issuedByDebtor(asset, counterparty.id, lookup) : undefined;
  if (ownPaper !== undefined) return ownPaper;
  return whenKnown([lookup.convert(transfer.amount, terms.currency, MDL)], (value) => ({
    transfer,
    asset,
    value: isReceived ? value.neg() : value,
  }));
}

export function entriesOfTransfers(transfers: readonly Transfer[]): number[] {
  return [...new Set(transfers.flatMap(({ seq, entries }) => [seq, ...entries]))];
}

function netOf(positions: readonly Position[]): Decimal {
  return sum(positions.map(({ value }) => value));
}

function charge(
  name: string,
  positions: readonly Position[],
  rule: Rule,
  haircut: Decimal,
): Figure {
  const net = netOf(positions).abs();
  return figure(name, MDL, net.times(haircut), () => ({
    formula: `net position ${shown(net, MDL)} × haircut ${shown(haircut, 'share')}`,
    rules: [MITIGATION.cite('69'), rule],
    entries: entriesOfTransfers(positions.map(({ transfer }) => transfer)),
  }));
}

/** Item 69: a haircut on the net position in each security, and in each other currency. */
function charges(
  financing: Financing,
  positions: readonly Position[],
  { period }: Dealing,
  lookup: Lookup,
): Figure[] {
  const { revaluationDays, settlementCurrency } = financing;
  const holding = { period, revaluationDays };
  const groups = (keyOf: (position: Position) => string): [string, Position[]][] =>
    sortedBy(groupBy(positions, keyOf), ([key]) => key);
  const onAssets = groups(({ transfer }) => transfer.instrument ?? 'cash').map(([name, group]) => {
    const { asset, transfer } = group[0] as Position;
    return charge(
      name,
      group,
      asset.haircuts[period],
      volatilityHaircut(asset, transfer.terms, holding, lookup),
    );
  });
  const onCurrencies = groups(({ transfer }) => transfer.terms.currency)
    .filter(([currency]) => currency !== settlementCurrency)
    .map(([currency, group]) =>
      charge(currency, group, HAIRCUTS.currencyMismatch[period], currencyHaircut(holding, lookup)),
    );
  return [...onAssets, ...onCurrencies];
}

/**
 * E* in MDL, by item 70. For one trade that settles in the currency of what was lent, this is
 * also the formula of items 87 to 92.
 */
export function adjustedExposure(
  financing: Financing,
  lookup: Lookup,
): Known<{ readonly exposure: Figure; readonly refusals: readonly Refusal[] }> {
  const { name, transfers, counterparty } = financing;
  const verdicts = allKnown(transfers.map((each) => positionOf(each, counterparty, lookup)));
  if (isGap(verdicts)) return verdicts;
  const refusals = transfers.flatMap((protection, index) => {
    const reason = verdicts[index];
    return reason instanceof Ineligible ? { protection, claim: name, reason } : [];
  });
  const positions = verdicts.filter((verdict): verdict is Position => !fails(verdict));
  const dealing = financingDealing(financing, lookup);
  const isWaived = dealing.isPreferred && dealing.isWithCoreParticipant;
  const parts = isWaived ? [] : charges(financing, positions, dealing, lookup);
  const haircuts = sum(parts.map(({ value }) => value as Decimal));
  const given = netOf(positions.filter(({ transfer }) => !transfer.isReceived));
  const received = given.minus(netOf(positions));
  const value = notBelowZero(given.minus(received).plus(haircuts));
  const exposure = figure('adjusted exposure', MDL, value, () => ({
    formula: `max(0, given ${shown(given, MDL)} − eligible received ${shown(received, MDL)} + haircuts ${shown(haircuts, MDL)})`,
    rules: [
      MITIGATION.cite('70'),
      MITIGATION.euFormula.netting,
      ...(isWaived ? [MITIGATION.cite('104')] : scalingSources(financing)),
    ],
    parts,
    entries: [...entriesOfTransfers(transfers), ...lookup.entries()],
  }));
  return { exposure, refusals };
}
