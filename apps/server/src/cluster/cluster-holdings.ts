import { Inject, Injectable, Optional } from '@nestjs/common';
import { type Layout, partitionOf, type Share } from '@veghe/kafka';
import { SharedState } from '@veghe/redis';
import { type Holdings, type SharedReads } from '../engine';
import { LAYOUT } from './kafka.module';

function forgiving(state: SharedState): SharedReads {
  const nothing = (): undefined => undefined;
  return {
    banks: () => state.banks().catch(nothing),
    status: (bank) => state.status(bank).catch(nothing),
    openAlerts: (bank) => state.openAlerts(bank).catch(nothing),
    snapshot: (bank, date) => state.snapshot(bank, date).catch(nothing),
  };
}

/** A bank is current here once its partition is this node's, and has been read to where it ended. */
@Injectable()
export class ClusterHoldings implements Holdings {
  readonly shared?: SharedReads;
  private readonly caughtUp = new Map<number, Share>();

  constructor(
    @Inject(LAYOUT) private readonly layout: Layout,
    @Optional() state?: SharedState,
  ) {
    this.shared = state && forgiving(state);
  }

  isCurrent(bank: string): boolean {
    const share = this.caughtUp.get(partitionOf(bank, this.layout.journal));
    return share !== undefined && share.stoppedBecause === undefined;
  }

  hold(share: Share): void {
    this.caughtUp.set(share.partition, share);
  }

  dropAll(): void {
    this.caughtUp.clear();
  }
}
