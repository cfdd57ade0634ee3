import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { type BankJournal, Journal } from '@veghe/journal';
import { type BankState, SharedState } from '@veghe/redis';
import { addDays } from '@veghe/values';
import { LOG, type Logger } from '../base';
import { Holdings, JournalWatch } from '../engine';

/** A whole reserve period, with the days that follow its end. */
const SNAPSHOT_DAYS = 35;

/** How soon Redis is filled again after a flush or an outage. */
const CHECK_MILLISECONDS = 2000;

interface Written {
  readonly seq: number;
  readonly alerts: string;
  readonly lastClose?: number;
}

function latestSnapshots({ snapshots }: BankJournal): BankState['snapshots'] {
  const to = snapshots.range()?.to;
  return to === undefined
    ? []
    : [...snapshots.between({ from: addDays(to, 1 - SNAPSHOT_DAYS), to })];
}

/** Keeps this engine's banks in Redis. Nothing waits for it, so ingestion goes on without Redis. */
@Injectable()
export class RedisMirror implements OnModuleInit, OnModuleDestroy {
  private readonly written = new Map<string, Written>();
  private isWriting = false;
  private isBehind = false;
  private isCheckDue = false;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly state: SharedState,
    private readonly journal: Journal,
    private readonly watch: JournalWatch,
    private readonly holdings: Holdings,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  onModuleInit(): void {
    this.watch.subscribe(() => void this.catchUp());
    this.timer = setInterval(() => {
      this.isCheckDue = true;
      void this.catchUp();
    }, CHECK_MILLISECONDS);
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  /** Changes that come during a write are written together after it. */
  private async catchUp(): Promise<void> {
    this.isBehind = true;
    if (this.isWriting || !this.state.isConnected) return;
    this.isWriting = true;
    try {
      while (this.isBehind) {
        const shouldCheck = this.isCheckDue;
        this.isBehind = this.isCheckDue = false;
        for (const bank of this.journal.banks()) {
          if (this.holdings.isCurrent(bank))
            await this.mirror(this.journal.bank(bank), shouldCheck);
        }
      }
    } catch (err) {
      this.log.warn({ err }, 'Redis was not brought up to date, and will be');
    } finally {
      this.isWriting = false;
    }
  }

  private async mirror(records: BankJournal, shouldCheck: boolean): Promise<void> {
    const { bank } = records;
    const before = this.written.get(bank);
    if (
      before &&
      shouldCheck &&
      !(await this.state.holds(bank, before.seq, !!records.snapshots.range()))
    ) {
      this.written.delete(bank);
    }
    const change = this.journal.read(() => this.changeOf(records));
    if (change === undefined) return;
    if ((await this.state.write(change.state)) === 'written')
      this.written.set(bank, change.written);
    else this.written.delete(bank);
  }

  private changeOf(records: BankJournal): { state: BankState; written: Written } | undefined {
    const status = records.snapshots.running();
    if (status === undefined) return undefined;
    const before = this.written.get(records.bank);
    const alerts = records.alerts.open();
    const lastClose = records.progress().lastClose?.seq;
    const written = { seq: status.journal.seq, alerts: JSON.stringify(alerts), lastClose };
    const hasSnapshots = before !== undefined && before.lastClose === lastClose;
    if (hasSnapshots && before.seq === written.seq && before.alerts === written.alerts)
      return undefined;
    const snapshots = hasSnapshots ? undefined : latestSnapshots(records);
    return { state: { status, alerts, snapshots }, written };
  }
}
