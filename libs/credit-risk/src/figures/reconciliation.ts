import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Ledger } from '@veghe/ledger';
import { type Reference } from '@veghe/reference';
import { CREDIT_REGULATION } from '@veghe/rulebook';
import { type TradeBook } from '@veghe/trades';
import {
  decimal,
  isGap,
  larger,
  MDL,
  parseDecimal,
  percent,
  smaller,
  sortedBy,
  spoken,
  sumKnown,
  whenKnown,
} from '@veghe/values';
import { type Cell } from '../book/cell';
import { type Breakdown } from './breakdown';
import { CARRIED, ORIGINAL } from './credit-measures';

/** The product's own choice, not a regulation's. */
const USUAL_TOLERANCE = parseDecimal('0.01');

/** They are assets of the ledger, but come as trades and not as exposures. */
function tradingAssets({ securities, pricing }: TradeBook, { rates }: Reference): Figure {
  const long = [...securities].filter(([, { quantity }]) => quantity.gt(0));
  const value = sumKnown(
    long.map(([, net]) =>
      whenKnown([pricing.valueOf(net)], (worth) => rates.toMdl(worth, net.instrument.currency)),
    ),
  );
  return figure("the trading book's securities", MDL, value, () => ({
    formula: 'the long positions at market prices',
    parts: sortedBy(long, ([id]) => id).map(([, net]) =>
      rates.partInMdl(pricing.partOf(net), net.instrument.currency),
    ),
  }));
}

/**
 * Warns when the exposures do not add up to the ledger's assets. A chart of accounts may hold
 * allowances on either side, so any total from the net to the gross amount agrees.
 */
export function reconcile(
  sheet: Sheet,
  cells: readonly Cell[],
  breakdown: Breakdown,
  { reference, ledger, trades }: { reference: Reference; ledger: Ledger; trades: TradeBook },
): void {
  if (ledger.firstDay === undefined) return;
  const onBalance = cells.filter(({ offBalance }) => offBalance === undefined);
  const parts = [
    ledger.totalAssets("the ledger's assets"),
    tradingAssets(trades, reference),
    breakdown.total('on-balance exposures, net', onBalance, CARRIED),
    breakdown.total('on-balance exposures, gross', onBalance, ORIGINAL),
  ] as const;
  const [assets, trading, net, gross] = parts;
  const difference = whenKnown(
    [assets.value, trading.value, net.value, gross.value],
    (all, traded, low, high) => {
      const expected = all.minus(traded);
      return expected.minus(smaller(larger(expected, low), high));
    },
  );
  sheet.publish(
    figure('credit.ledgerDifference', MDL, difference, () => ({
      formula: `assets ${shown(assets.value, MDL)} − trading securities ${shown(trading.value, MDL)} − the nearest amount from ${shown(net.value, MDL)} to ${shown(gross.value, MDL)}`,
      rules: [CREDIT_REGULATION.cite('11')],
      parts,
    })),
  );
  if (isGap(difference) || isGap(assets.value)) return;

  const setting = reference.settings.get('reconciliationTolerance');
  const tolerance = setting === undefined ? USUAL_TOLERANCE : decimal(setting);
  if (difference.abs().lte(assets.value.abs().times(tolerance))) return;
  const [comparison, effect] = difference.isNegative()
    ? ['exceed', 'Exposures that have ended may still be counted']
    : ['fall short of', 'Credit risk may be understated'];
  sheet.raise({
    kind: 'data.mismatch',
    subject: 'exposures',
    severity: 'warning',
    message: `The on-balance exposures ${comparison} the ledger's assets of ${spoken(assets.value, MDL)} by ${spoken(difference.abs(), MDL)}, which is more than ${percent(tolerance)}. ${effect}.`,
  });
}
