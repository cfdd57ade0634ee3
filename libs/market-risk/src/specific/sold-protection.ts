import { type LiveTrade, type TradeBook } from '@veghe/trades';
import { type Calculation } from '../calculation';

const MAX_NAMED_TRADES = 20;

/** Sold credit protection whose reference names no requirement for specific risk covers. */
export class SoldProtection {
  private readonly books = new Map<string, LiveTrade['book']>();

  constructor(trades: TradeBook) {
    trades.countBreakdowns(({ id, book, breakdown }, sign) => {
      if (breakdown.protection?.side !== 'sold') return;
      if (sign === 1) this.books.set(id, book);
      else this.books.delete(id);
    });
  }

  /** Nothing ties an exposure to a trade, so the notice stands even once the bank has sent one. */
  note(calculation: Calculation): void {
    const isSmall = calculation.setting('smallTradingBook') === true;
    const ids = [...this.books].flatMap(([id, book]) => (isSmall || book === 'banking' ? id : []));
    if (ids.length === 0) return;
    const named = ids.sort().slice(0, MAX_NAMED_TRADES);
    const more = ids.length > named.length ? ` and ${ids.length - named.length} more` : '';
    calculation.sheet.note({
      kind: 'credit.sold-protection',
      subject: 'trades',
      figures: ['credit.exposure', 'credit.riskWeighted'],
      message: `Credit protection sold in the banking book or a small trading book is weighted on its reference names only if it is also sent as exposure.reported. Check that for: ${named.map((id) => `"${id}"`).join(', ')}${more}.`,
    });
  }
}
