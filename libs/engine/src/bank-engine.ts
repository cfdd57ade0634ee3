import { type BankEvent, type Entry, phaseOf } from '@veghe/events';
import {
  type Alert,
  alertKey,
  type Findings,
  findingsOf,
  findingsOn,
  type Sheet,
  type Status,
} from '@veghe/figures';
import { rulebookId } from '@veghe/rulebook';
import {
  addDays,
  businessDayAt,
  type Day,
  eachDay,
  earlier,
  type Fault,
  later,
} from '@veghe/values';
import { AlertRegister } from './alert-register';
import { type CloseResult, closeThrough } from './closing';
import { reachableDay, whyOutOfSpan } from './date-limits';
import {
  awaitingRestatement,
  firstOpenDay,
  hasCurrentCheckpoints,
  noteArrival,
  noteEvent,
  runningDay,
} from './progress';
import { type BankRecords, type Origin, type Progress } from './records';
import { isSameEvent, takenIdFault } from './same-event';
import { between, type CheckpointChain } from './timeline/history';
import { Timeline } from './timeline/timeline';

export type Admission =
  | { readonly outcome: 'appended'; readonly close?: CloseResult }
  | { readonly outcome: 'duplicate' }
  | { readonly outcome: 'refused'; readonly fault: Fault };

export interface AdmissionOptions extends Origin {
  /** The day against which dates are checked. Nothing for entries that were admitted before. */
  readonly today?: Day;
  readonly onClosedDay?: (day: Day) => void;
}

const APPENDED: Admission = { outcome: 'appended' };

function alertsWhileOpen(sheet: Sheet, { alerts }: Findings): Alert[] {
  return alerts.map((alert) => sheet.alerts.get(alertKey(alert))?.untilClose ?? alert);
}

/** One bank's live projections beside its records. The caller holds the transaction. */
export class BankEngine {
  readonly timeline: Timeline;
  /** For questions about older days. The next close frees it. */
  private past: Timeline | undefined;
  private state: Progress;

  constructor(readonly records: BankRecords) {
    this.state = records.progress();
    this.timeline = this.newTimeline();
  }

  get progress(): Readonly<Progress> {
    return this.state;
  }

  /** Catches up with what another process may have written. */
  reload(): void {
    this.state = this.records.progress();
  }

  save(): void {
    this.records.setProgress(this.state);
  }

  admit(
    event: BankEvent,
    options: AdmissionOptions,
    body: string = JSON.stringify(event),
  ): Admission {
    const cause = options.today && whyOutOfSpan(this.state, event, options.today);
    if (cause !== undefined) return { outcome: 'refused', fault: { field: 'date', cause } };

    const { id, type, date } = event;
    const { actor, receivedAt } = options;
    const holder = this.records.entries.append({
      id,
      date,
      phase: phaseOf(type),
      body,
      actor,
      receivedAt,
    });
    if (holder === undefined) return this.carryOut(event, options);
    if (isSameEvent(holder.body, body)) return { outcome: 'duplicate' };
    return { outcome: 'refused', fault: takenIdFault(holder) };
  }

  /** Brings the open alerts and the stored running figures up to the journal's head. */
  refresh(today: Day): void {
    const running = runningDay(this.state, today);
    const firstOpen = firstOpenDay(this.state);
    if (running === undefined || firstOpen === undefined) return;
    const known = this.records.entries.head().seq;
    const register = this.register();

    const { alertsOn = firstOpen, unobservedFrom = alertsOn } = this.state;
    const unobserved = later(firstOpen, earlier(alertsOn, unobservedFrom));
    this.state.unobservedFrom = undefined;
    for (const day of eachDay(unobserved, addDays(running, -1))) {
      this.timeline.seek(day, known);
      register.observe(day, findingsOn(this.timeline.end().sheet).alerts);
    }
    const findings =
      this.settledFindings(running) ??
      this.timeline.suppose(running, known, [], (sheet) => {
        const found = findingsOn(sheet);
        register.observe(
          running,
          running < firstOpen ? found.alerts : alertsWhileOpen(sheet, found),
        );
        return found;
      });
    this.records.snapshots.setRunning(this.statusOf(running, findings));
  }

  /** Opens and clears the alerts that depend on the time of day, which no snapshot holds. */
  observeClock(today: Day, standing: readonly Alert[]): void {
    this.register().observeClock(today, standing);
  }

  /** The running figures of a day, by default the latest with business. Nothing is written. */
  status(today: Day, date?: Day): Status {
    const day = this.reachableDay(today, date);
    const known = this.records.entries.head().seq;
    return this.statusOf(day, this.settledFindings(day) ?? this.inspect(day, known, findingsOn));
  }

  reachableDay(today: Day, date?: Day): Day {
    return reachableDay(this.records.bank, this.state, today, date);
  }

  /** Reads a day's figures, with their workings, as they were known at an entry. */
  inspect<Result>(day: Day, known: number, read: (sheet: Sheet) => Result): Result {
    const timeline = this.timelineFor(day, known);
    timeline.seek(day, known);
    return timeline.peek(read);
  }

  /** The live timeline, unless going there would unload the running book. */
  timelineFor(day: Day, known: number): Timeline {
    const isLive = known >= (this.state.lastClose?.seq ?? 0) && this.timeline.holds(day);
    if (isLive) return this.timeline;
    this.past ??= this.newTimeline();
    return this.past;
  }

  findCheckpoint(before: Day, known: number): CheckpointChain | undefined {
    const { lastClose } = this.state;
    if (lastClose === undefined || !hasCurrentCheckpoints(this.state)) return undefined;
    const differsFrom = this.records.entries.earliestDayIn(between(lastClose.seq, known));
    return this.records.checkpoints.chainBefore(earlier(before, differsFrom ?? before));
  }

  /** Most events are of the next day to close, so the timeline goes there to meet them. */
  private follow({ id, type, bank, date, data }: BankEvent): void {
    const { seq } = this.records.entries.head();
    const { timeline, state } = this;
    if (
      timeline.openDay === undefined &&
      phaseOf(type) !== 'control' &&
      date === (firstOpenDay(state) ?? date)
    ) {
      timeline.seek(date, seq - 1);
    }
    timeline.follow({ seq, id, type, bank, date, data } as Entry);
  }

  private register(): AlertRegister {
    return new AlertRegister(this.records.bank, this.records.alerts, this.state);
  }

  private newTimeline(): Timeline {
    return new Timeline(this.records.entries, (before, known) =>
      this.findCheckpoint(before, known),
    );
  }

  private carryOut(event: BankEvent, { receivedAt, onClosedDay }: AdmissionOptions): Admission {
    const { records, state: progress, timeline } = this;
    this.follow(event);
    noteEvent(progress, event);
    noteArrival(progress, event, receivedAt);
    if (event.type === 'alert.acknowledged') {
      // In a replay, the alert has not been opened yet if it arose within a day.
      this.refresh(businessDayAt(receivedAt));
      const { by, note } = event.data;
      this.register().acknowledge(event.date, alertKey(event.data), {
        by,
        at: receivedAt.toISOString(),
        note,
      });
    }
    if (event.type !== 'day.closed') return APPENDED;
    this.past = undefined;
    const close = closeThrough(event.date, { records, progress, timeline, onDay: onClosedDay });
    return { outcome: 'appended', close };
  }

  /** Whether no event has reached the day since it was closed, if it was. */
  isSettled(day: Day): boolean {
    const stale = awaitingRestatement(this.state);
    return stale === undefined || day < stale.from;
  }

  private settledFindings(day: Day): Findings | undefined {
    const snapshot = this.isSettled(day) ? this.records.snapshots.get(day) : undefined;
    return snapshot && findingsOf(snapshot);
  }

  statusOf(date: Day, findings: Findings): Status {
    return {
      bank: this.records.bank,
      date,
      revision: 0,
      journal: this.records.entries.head(),
      rulebook: rulebookId(),
      closedThrough: this.state.closedThrough,
      awaitingRestatement: awaitingRestatement(this.state),
      ...findings,
    };
  }
}
