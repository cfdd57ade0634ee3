import { Injectable } from '@nestjs/common';
import type { AlertRecord } from '@veghe/engine';
import type { Snapshot, Status } from '@veghe/figures';
import type { Day } from '@veghe/values';

/** What the engine that runs a bank shares with every node. */
export interface SharedReads {
  banks(): Promise<string[] | undefined>;
  status(bank: string): Promise<Status | undefined>;
  openAlerts(bank: string): Promise<AlertRecord[] | undefined>;
  /** The latest revision of a recent day. */
  snapshot(bank: string, date: Day): Promise<Snapshot | undefined>;
}

/** Which banks this node's journal can answer for. With no cluster, that is all of them. */
@Injectable()
export class Holdings {
  /** For a bank that is not current here. It gives nothing where Redis cannot answer. */
  readonly shared?: SharedReads;

  /** False while the bank is being rebuilt here, has been stopped, or runs on another engine. */
  isCurrent(_bank: string): boolean {
    return true;
  }
}
