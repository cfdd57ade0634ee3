import { type Mitigation } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { type RiskWeights } from '@veghe/risk-weights';
import { type ReadonlyTable } from '@veghe/state';
import { type ExposureEntry } from '../exposure';
import { Defaults } from '../standing/defaults';
import { RateWatch } from '../standing/gauge';
import { Book, type BookInputs } from './book';

/** Follows the tables, and hands their changes to the book when figures are wanted. */
export class BookKeeper {
  /** How many times an exposure has been weighed. */
  weighed = 0;
  private readonly inputs: BookInputs;
  private book: Book | undefined;
  private readonly changedExposures = new Set<string>();
  private readonly changedParties = new Set<string>();
  private readonly changedHistories = new Set<string>();
  private haveDefaultsChanged = false;

  constructor(
    reference: Reference,
    weights: RiskWeights,
    mitigation: Mitigation,
    private readonly exposures: ReadonlyTable<ExposureEntry>,
  ) {
    const defaults = new Defaults(reference);
    const onWeighed = (): void => {
      this.weighed += 1;
    };
    const rateWatch: BookInputs['rateWatch'] = new RateWatch(reference.rates);
    this.inputs = { reference, weights, mitigation, defaults, rateWatch, onWeighed };

    exposures.watch((id) => {
      if (this.book !== undefined || mitigation.protects(id)) this.changedExposures.add(id);
    });
    defaults.spells.watch((id) => this.changedHistories.add(id));
    reference.defaulted.watch((id) => {
      this.changedHistories.add(id);
      this.haveDefaultsChanged = true;
    });
    weights.watch((id) => {
      if (id === undefined) this.book = undefined;
      else if (this.book !== undefined) this.changedParties.add(id);
    });
    reference.rules.overrides.watch((id) => {
      if (id.startsWith('classification.')) this.book = undefined;
    });
    reference.settings.watch((name) => {
      if (name === 'retailDefaultByFacility') this.book = undefined;
    });
  }

  /** Only for a day's report, as it writes the history of defaults. */
  current(): Book {
    const book = (this.book ??= this.wholeBook());
    for (const id of this.changedExposures) book.setExposure(id, this.exposures.get(id));
    for (const id of this.changedParties) book.counterpartyChanged(id);
    for (const id of this.changedHistories) book.debtors.admit(id);
    this.changedExposures.clear();
    this.changedParties.clear();
    book.refresh();
    if (this.haveDefaultsChanged) {
      // Only now is it known which guarantors and members of baskets are in default.
      book.markBasketsStale();
      book.refresh();
      this.haveDefaultsChanged = false;
    }
    // What the review itself has just written needs no other.
    this.changedHistories.clear();
    return book;
  }

  private wholeBook(): Book {
    const { reference, defaults, rateWatch } = this.inputs;
    rateWatch.clear();
    const book = new Book(this.inputs);
    for (const entry of this.exposures.values()) book.debtors.add(entry);
    for (const id of defaults.spells.keys()) book.debtors.admit(id);
    for (const id of reference.defaulted.keys()) book.debtors.admit(id);
    for (const { data } of reference.counterparties.values()) {
      if (data.owedToAffiliates !== undefined) book.debtors.admit(data.counterparty);
    }
    return book;
  }
}
