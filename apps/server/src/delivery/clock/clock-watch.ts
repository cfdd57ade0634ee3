import {
  Inject,
  Injectable,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { CLOCK_ALERT_KINDS } from '@veghe/engine';
import { type Alert, alertKey } from '@veghe/figures';
import { type BankJournal, Journal } from '@veghe/journal';
import { auditTime, exhaustMap, map, merge, Observable, type Subscription, timer } from 'rxjs';
import { storedStatus } from '../../api/running-figures';
import { LOG, type Logger, Settings } from '../../base';
import { EngineThread, Holdings, JournalWatch } from '../../engine';
import { clockConditions, type Deadlines } from './conditions';
import { readDeadlines } from './deadlines';

const TICK_MILLISECONDS = 60_000;
const AFTER_COMMIT_MILLISECONDS = 500;

function summaryOf(alerts: readonly Alert[]): string {
  return alerts
    .map((alert) => `${alertKey(alert)} ${alert.message}`)
    .sort()
    .join('\n');
}

function haveConditionsChanged(bank: BankJournal, deadlines: Deadlines, now: Date): boolean {
  const open = bank.alerts.open().filter(({ kind }) => CLOCK_ALERT_KINDS.includes(kind));
  return summaryOf(open) !== summaryOf(clockConditions(bank, deadlines, now));
}

function hasStaleFigures(bank: BankJournal): boolean {
  return bank.progress().firstDay !== undefined && storedStatus(bank) === undefined;
}

/** Keeps what depends on the time up to date: the clock's alerts, and the running day at midnight. */
@Injectable()
export class ClockWatch implements OnApplicationBootstrap, OnModuleDestroy {
  readonly deadlines: Deadlines;
  private watching?: Subscription;

  constructor(
    { env }: Settings,
    private readonly journal: Journal,
    private readonly watch: JournalWatch,
    private readonly thread: EngineThread,
    private readonly holdings: Holdings,
    @Inject(LOG) private readonly log: Logger,
  ) {
    this.deadlines = readDeadlines(env);
  }

  onApplicationBootstrap(): void {
    const commits = new Observable<void>((each) => this.watch.subscribe(() => each.next()));
    const ticks = timer(0, TICK_MILLISECONDS).pipe(map(() => true));
    const afterCommits = commits.pipe(
      auditTime(AFTER_COMMIT_MILLISECONDS),
      map(() => false),
    );
    this.watching = merge(ticks, afterCommits)
      .pipe(exhaustMap((isTick) => this.look(isTick)))
      .subscribe();
  }

  onModuleDestroy(): void {
    this.watching?.unsubscribe();
  }

  /** Troubles the engine only for a bank where something has changed. */
  private async look(isTick: boolean): Promise<void> {
    const { journal, holdings, thread, deadlines } = this;
    const now = new Date();
    // Between ticks, figures that lag mean a consumer with a backlog, which refreshes by itself.
    const isDue = (bank: BankJournal): boolean =>
      haveConditionsChanged(bank, deadlines, now) || (isTick && hasStaleFigures(bank));
    try {
      const due = journal.banks().filter((id) => holdings.isCurrent(id) && isDue(journal.bank(id)));
      await Promise.all(due.map((bank) => thread.run('observeClock', bank, deadlines, now)));
    } catch (err) {
      this.log.error({ err }, 'The clock alerts could not be checked');
    }
  }
}
