import { type Figure, figure, shown, sumOfParts } from '@veghe/figures';
import { type AccountSign, type Ledger, NO_LEDGER } from '@veghe/ledger';
import { type LiveTrade } from '@veghe/trades';
import {
  type Currency,
  decimal,
  Gap,
  groupBy,
  MDL,
  sortedBy,
  sum,
  sumKnown,
  whenKnown,
} from '@veghe/values';
import { type Calculation, cite, publishedAs, unless } from '../calculation';
import { type FundCurrencies } from '../funds/fund-currencies';
import { type PositionIndex } from '../positions/position-index';

const signInPosition: AccountSign = ({ side, structural }) => {
  if (structural === true) return 0;
  if (side === 'asset') return 1;
  return side === 'liability' ? -1 : 0;
};

/** Item 118. A spot deal or a guarantee is no derivative, and stays at its face amount. */
function presentValueIn(currency: Currency, trade: LiveTrade): Figure['value'] {
  const { id, breakdown, valuation } = trade;
  const isOption = breakdown.positions.some(({ type }) => type === 'option');
  if (breakdown.contract === undefined || isOption) {
    return sum(
      breakdown.positions.flatMap((leg) =>
        leg.type === 'currency' && leg.currency === currency ? leg.amount : [],
      ),
    );
  }
  const values = valuation?.data.presentValues?.filter((leg) => leg.currency === currency) ?? [];
  if (values.length > 0) return sum(values.map(({ amount }) => decimal(amount)));
  const message = `Trade "${id}" has no present value in ${currency}: send presentValues in trade.valued (114/2018, item 118).`;
  return Gap.missing(`trade:${id}`, message);
}

function dealsOf(calculation: Calculation, index: PositionIndex): Figure[] {
  const isDiscounted = calculation.setting('fxPresentValues') === true;
  return [...index.currencyLegs.values()].map(({ terms: { currency }, amount, trades }) => {
    const discounted = (id: string): Figure['value'] =>
      presentValueIn(currency, calculation.trades.live.get(id) as LiveTrade);
    const value = isDiscounted ? sumKnown([...trades.keys()].map(discounted)) : amount;
    return figure(`unsettled deals, ${currency}`, currency, value, () => ({
      formula: `amounts to receive less amounts to pay${isDiscounted ? ', at present value' : ''}, with options at their delta`,
      rules: [cite('113'), ...(isDiscounted ? [cite('118')] : [])],
      entries: calculation.entriesOfTrades(trades.keys()),
    }));
  });
}

/** Item 113(e). */
function optionValuesOf(calculation: Calculation, index: PositionIndex): Figure[] {
  if (calculation.setting('optionValuesInLedger')) return [];
  const { trades, reference } = calculation;
  return [...groupBy(index.foreignOptions, ([{ currency }]) => currency)].map(
    ([currency, options]) => {
      const ids = options.map(([, id]) => id);
      const values = ids.map((id) =>
        whenKnown([trades.valueOf(trades.live.get(id) as LiveTrade)], (amounts) =>
          sumKnown(
            amounts.map((money) => reference.rates.convert(money.amount, money.currency, currency)),
          ),
        ),
      );
      return figure(`other options, ${currency}`, currency, sumKnown(values), () => ({
        formula: "the sum of the options' market values",
        rules: [cite('113(e)')],
        entries: calculation.entriesOfTrades(ids),
      }));
    },
  );
}

/** Item 116. */
function brokenDown(calculation: Calculation, part: Figure): Figure[] {
  const composite = calculation
    .setting('compositeCurrencies')
    ?.find(({ currency }) => currency === part.unit);
  if (composite === undefined) return [part];
  return composite.components.map(({ currency, amount }) =>
    figure(
      `${part.key}: its ${currency}`,
      currency,
      whenKnown([part.value], (units) => units.times(amount)),
      () => ({
        formula: `${shown(part.value, part.unit)} × ${amount} ${currency} in each`,
        rules: [cite('116')],
        parts: [part],
        entries: calculation.reference.settings.entriesOf('compositeCurrencies'),
      }),
    ),
  );
}

export interface OpenPositions {
  /** Signed and in MDL, gold among them, in the order of their codes. */
  readonly byCurrency: ReadonlyMap<Currency, Figure>;
  /** Blocks whatever takes in every currency. */
  readonly gap: Gap | undefined;
}

/** Publishes the net open position in each currency and in gold (114/2018, item 113). */
export function reportOpenPositions(
  calculation: Calculation,
  ledger: Ledger,
  index: PositionIndex,
  funds: FundCurrencies,
): OpenPositions {
  const parts = [
    ...ledger.totals('assets less liabilities', signInPosition).values(),
    ...dealsOf(calculation, index),
    ...optionValuesOf(calculation, index),
    ...funds.actual,
  ].flatMap((part) => brokenDown(calculation, part));
  const byUnit = groupBy(parts, ({ unit }) => unit as Currency);
  for (const currency of index.currenciesWithGaps('fx'))
    byUnit.set(currency, byUnit.get(currency) ?? []);
  byUnit.delete(MDL);

  const gapIn = (currency?: Currency): Gap | undefined =>
    Gap.among([ledger.firstDay ?? NO_LEDGER, funds.gap, index.gapIn('fx', currency)]);
  const positions = sortedBy(byUnit, ([currency]) => currency).map(([currency, same]) => {
    calculation.sheet.valuedIn(currency);
    const net = sumOfParts(`open position, ${currency}`, currency, same, [cite('113')]);
    const inMdl = publishedAs(`market.fx.position.${currency}`, calculation.inMdl(net), [
      cite('119'),
    ]);
    return [currency, calculation.sheet.publish(unless(gapIn(currency), inMdl))] as const;
  });
  return { byCurrency: new Map(positions), gap: gapIn() };
}
