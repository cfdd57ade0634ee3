import { type Entry } from '@veghe/events';
import { type Sheet, sumOfParts } from '@veghe/figures';
import { reportRefusals } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { type Citation, COUNTERPARTY_EXPOSURE, CREDIT_REGULATION } from '@veghe/rulebook';
import { type Projection } from '@veghe/state';
import { type TradeBook } from '@veghe/trades';
import { type Day, Gap, groupBy, isGap, MDL, sortedBy } from '@veghe/values';
import { type AssessedPool, Assessments } from './assessments';
import { reportAlternativeCva } from './cva-alternative';
import { CVA_REQUIREMENT } from './cva-charge';
import { type Book, cvaScope } from './cva-scope';
import { StandardisedCva } from './cva-standardised';

const EXPOSURE = 'counterparty.exposure';
const WEIGHTED = 'counterparty.riskWeighted';

/** The exposure on derivatives and securities financing, and the CVA requirement (103/2020). */
export class CounterpartyRisk implements Projection {
  private readonly assessments: Assessments;
  private readonly standardised: StandardisedCva;
  /** What `reportExposure` found, for `reportCva`, which has to wait for own funds. */
  private book: Book = new Map();

  constructor(
    private readonly reference: Reference,
    trades: TradeBook,
  ) {
    this.assessments = new Assessments(reference, trades);
    this.standardised = new StandardisedCva(reference, trades);
  }

  startDay(day: Day): void {
    this.assessments.startDay(day);
  }

  apply(entry: Entry): void {
    this.assessments.apply(entry);
  }

  reportExposure(sheet: Sheet): void {
    const pools = sortedBy(this.assessments.current(), ({ place }) => place.key);
    const byCounterparty = groupBy(pools, ({ place }) => place.counterparty);
    this.book = new Map(sortedBy(byCounterparty, ([id]) => id));
    this.publishTotal(sheet, EXPOSURE, 'exposure', [
      COUNTERPARTY_EXPOSURE.cite('articles 274, 275 and 298'),
    ]);
    this.publishTotal(sheet, WEIGHTED, 'weighted', [CREDIT_REGULATION.cite('15')]);

    const verdicts = [...pools.map((pool) => pool.refusals), this.assessments.idleCollateral()];
    if (this.assessments.hasCollateral || pools.some(({ place }) => place.isFinancing)) {
      const refusals = verdicts.flatMap((verdict) => (isGap(verdict) ? [] : verdict));
      reportRefusals(sheet, 'counterparty.ineligibleCollateral', refusals, Gap.among(verdicts));
    }
    noteSources(sheet, pools);
  }

  reportCva(sheet: Sheet): void {
    const scope = cvaScope(sheet, this.book, this.reference);
    if (this.reference.settings.get('cvaMethod') === 'alternative') {
      reportAlternativeCva(sheet, scope, this.reference);
    } else this.standardised.report(sheet, scope);
  }

  private publishTotal(
    sheet: Sheet,
    key: string,
    part: 'exposure' | 'weighted',
    rules: readonly Citation[],
  ): void {
    const parties = [...this.book].map(([id, pools]) =>
      sheet.publish(
        sumOfParts(
          `${key}.${id}`,
          MDL,
          pools.map((pool) => pool[part]),
          rules,
        ),
      ),
    );
    sheet.publish(sumOfParts(key, MDL, parties, rules));
  }
}

function noteSources(sheet: Sheet, pools: readonly AssessedPool[]): void {
  const keys = [EXPOSURE, WEIGHTED, CVA_REQUIREMENT];
  const rules = new Set(pools.flatMap(({ lookup }) => lookup.doubtfulRules()));
  for (const rule of rules) sheet.relyOn(rule, keys);
  for (const { lookup } of pools)
    for (const currency of lookup.currencies) sheet.valuedIn(currency);
}
