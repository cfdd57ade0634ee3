import { type Figure, figure, shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { type Ratings } from '@veghe/risk-weights';
import { CVA } from '@veghe/rulebook';
import { type Protection } from '@veghe/trade-kinds';
import { entriesOfTrade, type LiveTrade, type TradeBook } from '@veghe/trades';
import { groupBy, MDL, sortedBy, sumKnown, summable, whenKnown, yearsBetween } from '@veghe/values';
import { cvaWeightOf } from './cva-party';
import { type Discounting } from './discount';

export interface Hedge {
  readonly trade: LiveTrade;
  readonly protection: Protection;
}

/** The credit default swaps that the bank has bought and manages against CVA risk (item 19). */
export class CvaHedges {
  private readonly hedges = new Map<string, Hedge>();

  constructor(
    private readonly reference: Reference,
    trades: TradeBook,
    private readonly ratings: Ratings,
    private readonly discounting: Discounting,
  ) {
    trades.live.watch((id, _before, trade) => {
      const protection = trade?.breakdown.protection;
      if (trade && protection?.isCvaHedge) this.hedges.set(id, { trade, protection });
      else this.hedges.delete(id);
    });
  }

  /** By the name that they refer to. */
  singleName(): Map<string, Hedge[]> {
    return groupBy(
      this.ofForm('single-name'),
      ({ protection }) => protection.references[0]?.entity ?? '',
    );
  }

  onIndices(): Hedge[] {
    return this.ofForm('index');
  }

  /** M × B, discounted. */
  termOf({ trade, protection }: Hedge): Figure {
    const { rates, rules, today } = this.reference;
    const { amount, currency } = protection.notional;
    const years = yearsBetween(today, protection.maturity);
    const discounted = this.discounting.discountedYears(years, rules.value(CVA.discountRate));
    const value = whenKnown([rates.toMdl(amount, currency)], (inMdl) =>
      summable(inMdl.times(discounted)),
    );
    return figure(`hedge "${trade.id}"`, MDL, value, () => ({
      formula: `notional ${shown(amount, currency)} × ${shown(years, 'number')} years, discounted to ${shown(discounted, 'number')}`,
      rules: [CVA.cite('19'), CVA.discountRate],
      entries: [...entriesOfTrade(trade), ...rates.entriesOf(currency)],
    }));
  }

  /** w × M × B. An index without a step of its own takes the mean weight of its names. */
  indexTermOf(hedge: Hedge): Figure {
    const { step, references } = hedge.protection;
    const term = this.termOf(hedge);
    const names = (step === undefined ? references : []).map(({ entity, share }) => ({
      share,
      weight: cvaWeightOf(`weight of "${entity}"`, entity, this.reference, this.ratings),
    }));
    const weight =
      step === undefined
        ? sumKnown(names.map((name) => whenKnown([name.weight.value], (w) => w.times(name.share))))
        : this.reference.rules.value(CVA.weight[step]);
    const value = whenKnown([weight, term.value], (w, amount) => summable(w.times(amount)));
    return figure(`index ${term.key}`, MDL, value, () => ({
      formula: `weight ${shown(weight, 'share')} × ${shown(term.value, MDL)}`,
      rules: [step === undefined ? CVA.cite('10(7)') : CVA.weight[step]],
      parts: [term, ...names.map((name) => name.weight)],
    }));
  }

  private ofForm(form: Protection['form']): Hedge[] {
    const hedges = [...this.hedges.values()].filter(({ protection }) => protection.form === form);
    return sortedBy(hedges, ({ trade }) => trade.id);
  }
}
