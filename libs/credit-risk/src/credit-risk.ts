import { type Entry } from '@veghe/events';
import { type Figure, figure, type Sheet } from '@veghe/figures';
import { type Ledger } from '@veghe/ledger';
import { Mitigation } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { RiskWeights } from '@veghe/risk-weights';
import { ASSET_CATEGORIES } from '@veghe/rulebook';
import { type EntryTable, type Projection, type ReadonlyTable, type Table } from '@veghe/state';
import { type TradeBook } from '@veghe/trades';
import { type Day, Gap, MDL } from '@veghe/values';
import { type Book } from './book/book';
import { BookKeeper } from './book/book-keeper';
import { gapAmong } from './book/faults';
import { type ExposureEntry, isLive } from './exposure';
import { ExtractLists } from './extracts/extract-lists';
import { Breakdown } from './figures/breakdown';
import { reportClassification } from './figures/classification-figures';
import { CreditFigures } from './figures/credit-figures';
import { creditMeasures } from './figures/credit-measures';
import { Details } from './figures/details';
import { reconcile } from './figures/reconciliation';
import { TradingSecurities } from './figures/trading-securities';

const NO_EXPOSURES_YET = 'The bank has sent no exposure yet: send exposure.reported.';

function publishAsAwaited(sheet: Sheet, keys: readonly string[]): void {
  const gap = Gap.awaited('feed:exposures', NO_EXPOSURES_YET);
  for (const key of keys)
    sheet.publish(figure(key, MDL, gap, () => ({ formula: NO_EXPOSURES_YET })));
}

/** What a day's classification hands on to its weighting. */
interface Classified {
  readonly book: Book;
  readonly details: Details;
  readonly breakdown: Breakdown;
  readonly borneShare: Figure;
}

/** Classification under 231/2011, and credit risk under 111/2018. */
export class CreditRisk implements Projection {
  private readonly live: EntryTable<'exposure.reported'>;
  private readonly beginning: Table<Day>;
  private readonly lists: ExtractLists;
  private readonly weights: RiskWeights;
  private readonly mitigation: Mitigation;
  private readonly keeper: BookKeeper;
  private classified: Classified | undefined;

  constructor(
    private readonly reference: Reference,
    private readonly ledger: Ledger,
    private readonly trades: TradeBook,
  ) {
    const { store } = reference;
    this.live = store.entryTable<'exposure.reported'>('exposures', ({ data }) => data.exposure);
    this.beginning = store.table('credit.beginning');
    this.lists = new ExtractLists(store, this.live);
    this.weights = new RiskWeights(reference);
    this.mitigation = new Mitigation(reference);
    this.keeper = new BookKeeper(reference, this.weights, this.mitigation, this.live);
  }

  /** The live exposures, by id. */
  get exposures(): ReadonlyTable<ExposureEntry> {
    return this.live;
  }

  /** Whether the bank has ever sent an exposure. */
  get hasExposures(): boolean {
    return this.beginning.has('day');
  }

  /** How many times an exposure has been weighed since these projections were made. */
  get reweighed(): number {
    return this.keeper.weighed;
  }

  startDay(day: Day): void {
    this.mitigation.startDay(day);
  }

  apply(entry: Entry): void {
    if (entry.type === 'exposure.reported') {
      if (!this.hasExposures) this.beginning.set('day', entry.date);
      this.live.replace(entry.data.exposure, isLive(entry.data) ? entry : undefined);
    } else if (entry.type === 'extract.listed' || entry.type === 'extract.completed') {
      this.lists.apply(entry);
    } else this.mitigation.apply(entry);
  }

  reportClassification(sheet: Sheet): void {
    this.classified = undefined;
    this.lists.report(sheet);
    if (!this.hasExposures) {
      const names = [...ASSET_CATEGORIES.map((each) => `${each}.amount`), 'provision', 'shortfall'];
      return publishAsAwaited(
        sheet,
        names.map((name) => `classification.${name}`),
      );
    }
    const { reference } = this;
    const book = this.keeper.current();
    const details = new Details(reference, book, this.mitigation);
    const gap = gapAmong(book.scales.unclassified);
    const breakdown = new Breakdown(reference, (cells) => details.in(cells), gap);
    const { cells } = book.scales.totals;
    const borneShare = reportClassification(sheet, cells, breakdown, reference.rules);
    this.classified = { book, details, breakdown, borneShare };
  }

  reportRiskWeighted(sheet: Sheet): void {
    const { reference, ledger, trades, classified } = this;
    this.classified = undefined;
    if (classified === undefined) {
      return publishAsAwaited(sheet, ['credit.exposure', 'credit.riskWeighted']);
    }
    const { book, details, breakdown, borneShare } = classified;
    const securities =
      reference.settings.get('smallTradingBook') === true
        ? new TradingSecurities(reference, this.weights, trades)
        : undefined;
    const loanBook = book.scales.totals.cells;
    const cells = [...loanBook, ...(securities?.cells ?? [])];
    const weighted = new Breakdown(
      reference,
      (chosen) => [
        ...details.in(chosen),
        ...(securities?.details.filter(({ cell }) => chosen.has(cell)) ?? []),
      ],
      Gap.among([breakdown.gap, gapAmong(book.scales.unweighted), securities?.gap]),
    );
    new CreditFigures(
      sheet,
      cells,
      weighted,
      creditMeasures(borneShare, reference.rules),
    ).publish();
    for (const { currency } of cells) sheet.valuedIn(currency);
    this.mitigation.report(sheet);
    reconcile(sheet, loanBook, breakdown, { reference, ledger, trades });
  }
}
