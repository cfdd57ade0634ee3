import { type Entry } from '@veghe/events';
import {
  Dependents,
  followInputs,
  Lookup,
  type Naming,
  NOT_LIVE,
  Protections,
  type Refusal,
} from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { type TradeBook } from '@veghe/trades';
import { type Day } from '@veghe/values';
import { Agreements } from './agreements';
import { assessDerivatives } from './assess-derivatives';
import { assessFinancing } from './assess-financing';
import { type Assessment } from './assessment';
import { priceInput } from './placement';
import { nameOfKey, type Place, setKey, tradeKey, tradeOfKey } from './pool';
import { Pools } from './pools';

export interface AssessedPool extends Assessment {
  readonly place: Place;
  readonly lookup: Lookup;
}

const COLLATERAL: Naming<'collateral.reported'> = {
  table: 'collateral',
  idOf: ({ data }) => data.collateral,
  exposuresOf: ({ data: { trade, counterparty = '', nettingSet = '', financing = false } }) => [
    trade === undefined ? setKey(counterparty, nettingSet, financing) : tradeKey(trade),
  ],
};

/** Each pool's result, worked out again only when something that it read has changed. */
export class Assessments {
  private readonly results = new Map<string, AssessedPool>();
  private readonly dependents = new Dependents();
  private readonly agreements: Agreements;
  private readonly collateral: Protections<'collateral.reported'>;
  private readonly pools: Pools;

  constructor(
    private readonly reference: Reference,
    private readonly trades: TradeBook,
  ) {
    const { dependents } = this;
    followInputs(reference, dependents);
    reference.prices.watch((id) => dependents.inputChanged(priceInput(id)));
    this.agreements = new Agreements(reference.store, (input) => dependents.inputChanged(input));
    this.pools = new Pools(
      reference,
      trades,
      (key) => this.collateral.protects(key),
      (key) => dependents.markStale(key),
    );
    this.collateral = new Protections(reference.store, COLLATERAL, (key) => {
      const trade = tradeOfKey(key);
      if (trade !== undefined) this.pools.reconsider(trade);
      dependents.markStale(key);
    });
  }

  get hasCollateral(): boolean {
    return this.collateral.size > 0;
  }

  startDay(day: Day): void {
    this.collateral.startDay(day);
  }

  apply(entry: Entry): void {
    if (entry.type === 'agreement.defined') this.agreements.apply(entry);
    else if (entry.type === 'collateral.reported') this.collateral.apply(entry);
  }

  /** Today's, in no particular order. */
  current(): AssessedPool[] {
    this.pools.refresh();
    for (const key of this.dependents.takeStale(this.reference.today)) this.assess(key);
    return [...this.results.values()];
  }

  /** Collateral for a trade or a netting set that is not live. */
  idleCollateral(): Refusal[] {
    return [...this.collateral.exposures()]
      .filter((key) => !this.results.has(key))
      .flatMap((key) =>
        this.collateral.clusterOf(key).protections.map((protection) => ({
          protection,
          claim: nameOfKey(key),
          reason: NOT_LIVE,
        })),
      );
  }

  private assess(key: string): void {
    const pool = this.pools.get(key);
    if (pool === undefined) {
      this.results.delete(key);
      return this.dependents.record(key, undefined);
    }
    const { reference, trades, collateral } = this;
    const lookup = new Lookup(reference);
    const agreement = this.agreements.of(pool.place, lookup.inputs);
    const assess = pool.place.isFinancing ? assessFinancing : assessDerivatives;
    const assessment = assess({ pool, agreement, collateral, reference, trades, lookup });
    this.results.set(key, { ...assessment, place: pool.place, lookup });
    this.dependents.record(key, lookup.reading());
  }
}
