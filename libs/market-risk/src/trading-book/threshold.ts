import { type Entry } from '@veghe/events';
import { carriedFrom, type Figure, figure, shown } from '@veghe/figures';
import { type AccountSign, type Ledger } from '@veghe/ledger';
import { type Reference } from '@veghe/reference';
import { TRADING_BOOK } from '@veghe/rulebook';
import { type Table } from '@veghe/state';
import { type TradeBook } from '@veghe/trades';
import {
  addDays,
  type Decimal,
  Gap,
  isGap,
  type Known,
  larger,
  MDL,
  sortedBy,
  whenKnown,
} from '@veghe/values';
import { absolute, type Calculation, publishedAs } from '../calculation';
import { alertOfBreach, alertOfWarning, type Standing } from './alerts';
import { Intraday } from './intraday';
import { type Measurement, RunningSize } from './running-size';

const TOTAL_ASSETS = 'tradingBook.totalAssets';
const LAST_CLOSE = 'lastClose';

const NO_ASSETS = Gap.missing(
  'ledger:assets',
  "The ledger's total assets are not above zero, so the trading book has no share of them.",
);

const isAsset: AccountSign = ({ side }) => (side === 'asset' ? 1 : 0);

function shareOf(size: Known<Decimal>, assets: Known<Decimal>): Known<Decimal> {
  return whenKnown([size, assets], (part, whole) => (whole.gt(0) ? part.div(whole) : NO_ASSETS));
}

/** The small-trading-book test of 109/2018, items 135 to 137. */
export class Threshold {
  private readonly size: RunningSize;
  private readonly intraday: Intraday;
  private readonly assets: Table<Known<Decimal>>;

  constructor(
    reference: Reference,
    private readonly ledger: Ledger,
    trades: TradeBook,
  ) {
    this.size = new RunningSize(reference, trades);
    this.intraday = new Intraday(reference.store, this.size);
    this.assets = reference.store.table('tradingBook.assets');
  }

  startDay(): void {
    this.intraday.startDay();
  }

  catchUp(): void {
    this.intraday.catchUp();
  }

  apply(entry: Entry): void {
    // Before the first close there is nothing to set a booking against.
    if (this.assets.has(LAST_CLOSE)) this.intraday.apply(entry);
  }

  report(calculation: Calculation): void {
    const { sheet } = calculation;
    const measured = this.size.measure();
    const size = sheet.publish(this.sizeFigure(calculation, measured));
    const assets = sheet.publish(
      publishedAs(TOTAL_ASSETS, this.ledger.totalAssets(TOTAL_ASSETS), [TRADING_BOOK.derogation]),
    );
    // No other figure need use the rate of a currency that only structural accounts hold.
    for (const currency of this.ledger.totals('assets', isAsset).keys()) sheet.valuedIn(currency);
    const share = sheet.publish(
      figure('tradingBook.share', 'share', shareOf(size.value, assets.value), () => ({
        formula: `size ${shown(size.value, MDL)} ÷ total assets ${shown(assets.value, MDL)}`,
        rules: [TRADING_BOOK.normalShare],
        parts: [size, assets],
      })),
    );
    const atClose: Standing = {
      size: measured.known,
      assets: assets.value,
      isPartial: isGap(size.value),
    };
    const duringDay = this.reportPeak(calculation, share);
    alertOfWarning(calculation, atClose);
    alertOfBreach(calculation, duringDay ? [atClose, duringDay] : [atClose]);
    if (this.ledger.firstDay !== undefined) this.assets.set(LAST_CLOSE, assets.value);
  }

  /** Today's assets are not known until the close, so a booking is set against yesterday's. */
  private reportPeak({ sheet, today }: Calculation, share: Figure): Standing | undefined {
    const key = 'tradingBook.peakShare';
    const rules = [TRADING_BOOK.greatestShare];
    const [peak, assets] = [this.intraday.peak(), this.assets.get(LAST_CLOSE)];
    if (peak === undefined || assets === undefined) {
      const reason = assets ? 'a day with no booking that counts' : "the ledger's first day";
      const formula = `the share at the close, on ${reason}`;
      sheet.publish(figure(key, 'share', share.value, () => ({ formula, rules, parts: [share] })));
      return undefined;
    }
    const size = peak.gap ?? peak.size;
    sheet.publish(
      figure(key, 'share', whenKnown([share.value, shareOf(size, assets)], larger), () => ({
        formula: `the greater of ${shown(share.value, 'share')} at the close, and ${shown(size, MDL)} after trade "${peak.trade}" ÷ the previous day's total assets ${shown(assets, MDL)}`,
        rules,
        parts: [share, carriedFrom(addDays(today, -1), TOTAL_ASSETS, MDL, assets)],
        entries: [peak.seq],
      })),
    );
    return { size: peak.size, assets, isPartial: peak.gap !== undefined, after: peak.trade };
  }

  private sizeFigure(calculation: Calculation, measured: Measurement): Figure {
    for (const currency of this.size.currencies()) calculation.sheet.valuedIn(currency);
    return figure('tradingBook.size', MDL, this.size.valueOf(measured), () => {
      const { pricing } = calculation.trades;
      const quantities = this.size
        .quantities()
        .map(([name, net]) => absolute(pricing.partOf(net, name)));
      const notionals = [...this.size.notionals.values()].map(
        ({ terms: currency, amount, trades }) =>
          figure(`notionals in ${currency}`, currency, amount, () => ({
            formula: "the sum of the trades' notionals",
            entries: calculation.entriesOfTrades(trades.keys()),
          })),
      );
      return {
        formula: 'each net position without its sign, plus the notional of each derivative',
        rules: [TRADING_BOOK.size],
        parts: sortedBy([...quantities, ...notionals], ({ key }) => key).map((part) =>
          calculation.inMdl(part),
        ),
      };
    });
  }
}
