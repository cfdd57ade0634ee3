import {
  Inject,
  Injectable,
  Module,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { Journal } from '@veghe/journal';
import { addDays, businessDayAt, type Day, instantAt, Refusal } from '@veghe/values';
import { exhaustMap, type Subscription, timer } from 'rxjs';
import { type CloseSchedule, LOG, type Logger, Settings } from '../base';
import { Holdings } from './holdings';
import { Submissions } from './submissions';

const CHECK_MILLISECONDS = 5000;

/** The latest day whose time to be closed has come. Its close covers any that were missed. */
export function dayDue({ time, day }: CloseSchedule, now: Date): Day {
  const today = businessDayAt(now);
  const lastRun = now >= instantAt(today, time) ? today : addDays(today, -1);
  return day === 'same' ? lastRun : addDays(lastRun, -1);
}

/** Submits a `day.closed` for each bank. Its id is the day's, so several nodes close a day once. */
@Injectable()
export class DailyClose implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly submitted = new Map<string, Day>();
  private checking?: Subscription;

  constructor(
    private readonly settings: Settings,
    private readonly journal: Journal,
    private readonly holdings: Holdings,
    private readonly submissions: Submissions,
    @Inject(LOG) private readonly log: Logger,
  ) {}

  onApplicationBootstrap(): void {
    const schedule = this.settings.dailyClose;
    if (schedule === undefined) return;
    this.checking = timer(0, CHECK_MILLISECONDS)
      .pipe(exhaustMap(() => this.closeAll(dayDue(schedule, new Date()))))
      .subscribe();
  }

  onModuleDestroy(): void {
    this.checking?.unsubscribe();
  }

  private async closeAll(date: Day): Promise<void> {
    for (const bank of this.journal.banks()) {
      if (!this.holdings.isCurrent(bank) || this.submitted.get(bank) === date) continue;
      try {
        await this.close(bank, date);
      } catch (err) {
        const faults = err instanceof Refusal ? err.faults : undefined;
        // A refusal would only be repeated. Anything else is tried again.
        if (faults !== undefined) this.submitted.set(bank, date);
        this.log.error({ err, faults, bank, date }, 'The daily close failed');
      }
    }
  }

  private async close(bank: string, date: Day): Promise<void> {
    const records = this.journal.bank(bank);
    const { firstDay } = records.progress();
    const id = `daily-close-${date}`;
    if (firstDay === undefined || date < firstDay || records.entries.withId(id)) return;
    const bytes = Buffer.from(JSON.stringify({ id, type: 'day.closed', bank, date, data: {} }));
    await this.submissions.submit({ bank, actor: 'daily-close', input: { name: id, bytes } });
    this.submitted.set(bank, date);
    this.log.info({ bank, date }, 'Submitted the daily close');
  }
}

@Module({ providers: [DailyClose] })
export class DailyCloseModule {}
