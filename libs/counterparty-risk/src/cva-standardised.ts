import { type Figure, figure, type Sheet, shown, sumOfParts } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { Ratings } from '@veghe/risk-weights';
import { CVA } from '@veghe/rulebook';
import { type TradeBook } from '@veghe/trades';
import {
  DAYS_PER_YEAR,
  type Decimal,
  decimal,
  isGap,
  type Known,
  larger,
  MDL,
  sumKnown,
  summable,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { type CvaInput } from './assessment';
import { publishCharge } from './cva-charge';
import { CvaHedges, type Hedge } from './cva-hedges';
import { cvaWeightOf } from './cva-party';
import { type CvaScope } from './cva-scope';
import { Discounting } from './discount';
import { dayNumberOf } from './sums';

type Inputs = Known<readonly CvaInput[]>;

function sumOver(inputs: Inputs, read: (input: CvaInput) => Known<Decimal>): Known<Decimal> {
  return isGap(inputs) ? inputs : sumKnown(inputs.map(read));
}

export function publishCvaExposure(sheet: Sheet, id: string, inputs: Inputs): Figure {
  const parts = isGap(inputs) ? [] : inputs.map(({ exposure }) => exposure);
  const total = sumOfParts(`cva.exposure.${id}`, MDL, parts, [CVA.cite('10(4)')]);
  return sheet.publish(isGap(inputs) ? { ...total, value: inputs } : total);
}

/** The terms of item 10's formula. */
export class StandardisedCva {
  private readonly discounting = new Discounting();
  private readonly ratings: Ratings;
  private readonly hedges: CvaHedges;

  constructor(
    private readonly reference: Reference,
    trades: TradeBook,
  ) {
    this.ratings = new Ratings(reference);
    this.hedges = new CvaHedges(reference, trades, this.ratings, this.discounting);
  }

  report(sheet: Sheet, { inputs, exclusions }: CvaScope): void {
    this.discounting.startReport();
    const { settings, rules } = this.reference;
    const singleName = this.hedges.singleName();
    const terms = new Map<string, Figure>();
    for (const [id, ofParty] of inputs) {
      terms.set(id, this.termOf(sheet, id, ofParty, singleName.get(id) ?? []));
    }
    const countsIndices = settings.get('cvaIndexHedges') === true && inputs.size > 0;
    const onIndices = this.hedges.onIndices();
    const indices = countsIndices ? onIndices.map((hedge) => this.hedges.indexTermOf(hedge)) : [];
    publishCharge(sheet, { terms, indices, exclusions }, rules);

    const unmatched = [...singleName].flatMap(([id, hedges]) => (inputs.has(id) ? [] : hedges));
    noteUnusedHedges(sheet, unmatched, 'the bank has no CVA risk on the names that they refer to');
    noteUnusedHedges(
      sheet,
      countsIndices ? [] : onIndices,
      'index hedges need cvaIndexHedges, and some CVA risk',
    );
  }

  /** w × (M × EAD − Σ M × B), each discounted. */
  private termOf(sheet: Sheet, id: string, inputs: Inputs, hedges: readonly Hedge[]): Figure {
    const { reference } = this;
    const exposure = publishCvaExposure(sheet, id, inputs);
    const maturity = sheet.publish(this.maturityOf(sheet, id, inputs));
    const weight = sheet.publish(cvaWeightOf(`cva.weight.${id}`, id, reference, this.ratings));
    const rate = reference.rules.value(CVA.discountRate);
    const years = whenKnown([maturity.value], (m) => this.discounting.discountedYears(m, rate));
    const hedgeTerms = hedges.map((hedge) => this.hedges.termOf(hedge));
    const hedged = sumKnown(hedgeTerms.map(({ value }) => value));
    const value = whenKnown([weight.value, years, exposure.value, hedged], (w, m, amount, cover) =>
      summable(w.times(m.times(amount).minus(cover))),
    );
    return figure(`weighted position on "${id}"`, MDL, value, () => ({
      formula: `weight ${shown(weight.value, 'share')} × (exposure ${shown(exposure.value, MDL)} × ${shown(maturity.value, 'number')} years, discounted to ${shown(years, 'number')} − hedges ${shown(hedged, MDL)})`,
      rules: [CVA.cite('10'), CVA.discountRate],
      parts: [weight, exposure, maturity, ...hedgeTerms],
    }));
  }

  private maturityOf(sheet: Sheet, id: string, inputs: Inputs): Figure {
    const { settings, rules, today } = this.reference;
    const own = settings.get('cvaMaturityFloor');
    const floor = own === undefined ? rules.value(CVA.maturityFloorYears) : decimal(own);
    const notional = sumOver(inputs, (input) => input.notional);
    const mean = whenKnown(
      [notional, sumOver(inputs, (input) => input.notionalDays)],
      (all, days) =>
        all.isZero()
          ? ZERO
          : summable(days.minus(all.times(dayNumberOf(today))).div(all.times(DAYS_PER_YEAR))),
    );
    const key = `cva.maturity.${id}`;
    if (own === undefined && !isGap(mean) && mean.lt(floor)) {
      sheet.relyOn(CVA.maturityFloorYears, ['cva.requirement']);
    }
    return figure(
      key,
      'number',
      whenKnown([mean], (years) => larger(years, floor)),
      () => ({
        formula: `the mean residual maturity of notionals of ${shown(notional, MDL)}, ${shown(mean, 'number')} years, but at least ${shown(floor, 'number')}`,
        rules: [own === undefined ? CVA.maturityFloorYears : CVA.cite('10(3)')],
        parts: isGap(inputs) ? [] : inputs.map(({ exposure }) => exposure),
        entries: settings.entriesOf('cvaMaturityFloor'),
      }),
    );
  }
}

function noteUnusedHedges(sheet: Sheet, hedges: readonly Hedge[], reason: string): void {
  const [first] = hedges;
  if (first === undefined) return;
  const others = hedges.length > 1 ? ` and ${hedges.length - 1} more` : '';
  sheet.note({
    kind: 'cva.hedge-unused',
    subject: first.trade.id,
    figures: ['cva.requirement'],
    message: `Hedges that do not count (103/2020, item 19): "${first.trade.id}"${others}, as ${reason}.`,
  });
}
