import { Census } from '@veghe/mitigation';
import { type LiveTrade } from '@veghe/trades';
import { type Day, type Known, later } from '@veghe/values';
import { type Mark, type Size, Sums } from './sums';

/** Where a trade is counted. */
export interface Place {
  readonly key: string;
  readonly name: string;
  readonly counterparty: string;
  readonly isFinancing: boolean;
  readonly nettingSet?: string;
}

// No id holds a control character, so these keys cannot collide.
const TRADE = 'trade\n';

export function tradeKey(trade: string): string {
  return TRADE + trade;
}

export function tradeOfKey(key: string): string | undefined {
  return key.startsWith(TRADE) ? key.slice(TRADE.length) : undefined;
}

export function setKey(counterparty: string, nettingSet: string, isFinancing: boolean): string {
  return `${isFinancing ? 'financing set' : 'netting set'}\n${counterparty}\n${nettingSet}`;
}

/** `netting set de-bank / isda` */
export function nameOfKey(key: string): string {
  return key.replace('\n', ' ').replace('\n', ' / ');
}

/** A trade as its pool counts it. Financing has neither a size nor a mark. */
export interface Member {
  trade: LiveTrade;
  readonly pool: Pool;
  readonly maturity?: Day;
  readonly isInCvaScope: boolean;
  readonly size?: Known<Size>;
  mark?: Known<Mark>;
}

/**
 * Trades whose exposure is worked out in one: a netting set, one trade with its collateral, or a
 * counterparty's other derivatives that share a risk weight.
 */
export class Pool {
  readonly members = new Set<Member>();
  readonly inCvaScope = new Sums();
  readonly outsideCvaScope = new Sums();
  private readonly maturities = new Census<Day>();

  constructor(readonly place: Place) {}

  /** Nothing, where all its trades are repayable on demand. */
  get longestMaturity(): Day | undefined {
    let longest: Day | undefined;
    for (const day of this.maturities) longest = later(day, longest ?? day);
    return longest;
  }

  add(member: Member): void {
    this.members.add(member);
    if (member.maturity !== undefined) this.maturities.count([member.maturity], 1);
    if (member.size !== undefined) this.sumsOf(member).countSize(member.size, 1);
  }

  remove(member: Member): void {
    this.remark(member, undefined);
    this.members.delete(member);
    if (member.maturity !== undefined) this.maturities.count([member.maturity], -1);
    if (member.size !== undefined) this.sumsOf(member).countSize(member.size, -1);
  }

  remark(member: Member, mark: Known<Mark> | undefined): void {
    if (member.mark !== undefined) this.sumsOf(member).countMark(member.mark, -1);
    if (mark !== undefined) this.sumsOf(member).countMark(mark, 1);
    member.mark = mark;
  }

  private sumsOf({ isInCvaScope }: Member): Sums {
    return isInCvaScope ? this.inCvaScope : this.outsideCvaScope;
  }
}
