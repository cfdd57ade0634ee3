import { Dependents } from '@veghe/mitigation';
import { type Reference } from '@veghe/reference';
import { type Money } from '@veghe/trade-kinds';
import { type LiveTrade, type TradeBook } from '@veghe/trades';
import { type Day, getOrCreate, isGap, type Known, sumKnown, whenKnown } from '@veghe/values';
import { Placer, priceInput, usesOriginalExposure } from './placement';
import { type Member, Pool } from './pool';
import { type Mark } from './sums';

/** Keeps every live trade in its pool, and touches a trade only when something about it changes. */
export class Pools {
  private readonly pools = new Map<string, Pool>();
  private readonly members = new Map<string, Member>();
  private readonly placer: Placer;
  private readonly placements = new Dependents();
  private readonly revalued = new Set<string>();
  /** Trades worth their legs, so that a new rate can turn a gain into a loss. */
  private readonly onLegs = new Map<Member, readonly Money[]>();
  /** Trades with no value of either kind, which count as 0 on their first day and as a gap later. */
  private readonly unvalued = new Set<string>();
  private haveRatesChanged = false;
  private day: Day | undefined;

  constructor(
    private readonly reference: Reference,
    private readonly trades: TradeBook,
    hasCollateral: (key: string) => boolean,
    private readonly onChange: (key: string) => void,
  ) {
    this.placer = new Placer(reference, trades, hasCollateral);
    trades.live.watch((id, before, after) => {
      if (before?.breakdown === after?.breakdown) this.revalued.add(id);
      else this.placements.markStale(id);
    });
    reference.prices.watch((id) => this.placements.inputChanged(priceInput(id)));
    reference.settings.watch((name) => {
      if (name === 'counterpartyMethod' || name === 'collateralMethod')
        this.placements.everythingChanged();
    });
    reference.rules.overrides.watch(() => this.placements.everythingChanged());
    reference.rates.published.watch(() => {
      this.haveRatesChanged = true;
    });
  }

  get(key: string): Pool | undefined {
    return this.pools.get(key);
  }

  /** The trade may belong elsewhere now. */
  reconsider(trade: string): void {
    this.placements.markStale(trade);
  }

  refresh(): void {
    const { today } = this.reference;
    const stale = this.placements.takeStale(today);
    if (today !== this.day) for (const id of this.unvalued) this.revalued.add(id);
    this.day = today;
    // All leave first, as a pool must be empty before its key can serve another counterparty.
    for (const id of stale) this.remove(id);
    if (this.haveRatesChanged) this.remarkOnLegs();
    this.haveRatesChanged = false;
    for (const id of this.revalued) {
      const member = this.members.get(id);
      if (member !== undefined) this.mark(member, this.trades.live.get(id) as LiveTrade);
    }
    this.revalued.clear();
    for (const id of stale) this.add(id);
  }

  private remove(id: string): void {
    const member = this.members.get(id);
    if (member === undefined) return;
    const { pool } = member;
    pool.remove(member);
    this.members.delete(id);
    this.onLegs.delete(member);
    this.unvalued.delete(id);
    if (pool.members.size === 0) this.pools.delete(pool.place.key);
    this.onChange(pool.place.key);
  }

  private add(id: string): void {
    const trade = this.trades.live.get(id);
    const placement = trade && this.placer.place(trade);
    this.placements.record(id, placement?.reading);
    if (trade === undefined || placement === undefined) return;
    const { place, maturity, isInCvaScope, size } = placement;
    const pool = getOrCreate(this.pools, place.key, () => new Pool(place));
    const member: Member = { trade, pool, maturity, isInCvaScope, size, mark: undefined };
    this.members.set(id, member);
    pool.add(member);
    this.mark(member, trade);
  }

  private mark(member: Member, trade: LiveTrade): void {
    member.trade = trade;
    this.onChange(member.pool.place.key);
    if (trade.breakdown.contract === undefined || usesOriginalExposure(this.reference)) return;
    const amounts = this.trades.valueOf(trade);
    if (!isGap(amounts) && amounts.length > 1) this.onLegs.set(member, amounts);
    else this.onLegs.delete(member);
    if (isGap(amounts) || amounts.length === 0) this.unvalued.add(trade.id);
    else this.unvalued.delete(trade.id);
    member.pool.remark(member, isGap(amounts) ? amounts : this.markOf(amounts));
  }

  private markOf(amounts: readonly Money[]): Known<Mark> {
    const { rates } = this.reference;
    const [only] = amounts;
    const value =
      amounts.length === 1 && only !== undefined
        ? only.amount
        : sumKnown(amounts.map(({ amount, currency }) => rates.toMdl(amount, currency)));
    return whenKnown([value], (known) => ({ amounts, isPositive: known.isPositive() }));
  }

  /** The totals hold the legs themselves, so only a change of sign has to be counted. */
  private remarkOnLegs(): void {
    for (const [member, legs] of this.onLegs) {
      const [before, after] = [member.mark, this.markOf(legs)];
      if (!isGap(before) && !isGap(after) && before?.isPositive === after.isPositive) continue;
      member.pool.remark(member, after);
      this.onChange(member.pool.place.key);
    }
  }
}
