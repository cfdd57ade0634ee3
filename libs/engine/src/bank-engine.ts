import { type BankEvent, phaseOf } from '@veghe/events';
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
  type Day,
  eachDay,
  earlier,
  type Fault,
  later,
  quoted,
  Refusal,
} from '@veghe/values';
import { AlertRegister } from './alert-register';
import { type CloseResult, closeThrough } from './closing';
import { whyOutOfSpan, whyUnreachable } from './date-limits';
import {
  awaitingRestatement,
  firstOpenDay,
  hasCurrentCheckpoints,
  noteEvent,
  runningDay,
} from './progress';
import { type BankRecords, type Origin, type Progress } from './records';
import { isSameEvent } from './same-event';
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
  private state: Progress;

  constructor(readonly records: BankRecords) {
    this.state = records.progress();
    this.timeline = new Timeline(records.entries, (before, known) =>
      this.findCheckpoint(before, known),
    );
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

  admit(event: BankEvent, options: AdmissionOptions): Admission {
    const cause = options.today && whyOutOfSpan(this.state, event, options.today);
    if (cause !== undefined) return { outcome: 'refused', fault: { field: 'date', cause } };

    const { id, type, date } = event;
    const { actor, receivedAt } = options;
    const body = JSON.stringify(event);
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
    const taken = `${quoted(id)} is the id of entry ${holder.seq}, which has other content. A correction needs an id of its own`;
    return { outcome: 'refused', fault: { field: 'id', cause: taken } };
  }

  /** Brings the open alerts and the stored running figures up to the journal's head. */
  refresh(today: Day): void {
    const running = runningDay(this.state, today);
    const firstOpen = firstOpenDay(this.state);
    if (running === undefined || firstOpen === undefined) return;
    const known = this.records.entries.head().seq;
    const register = new AlertRegister(this.records.bank, this.records.alerts, this.state);

    const unobserved = later(firstOpen, this.state.alertsOn ?? firstOpen);
    for (const day of eachDay(unobserved, addDays(running, -1))) {
      this.timeline.seek(day, known);
      register.observe(day, findingsOn(this.timeline.end().sheet).alerts);
    }
    const findings =
      this.settledFindings(running) ??
      this.inspect(running, known, (sheet) => {
        const found = findingsOn(sheet);
        register.observe(
          running,
          running < firstOpen ? found.alerts : alertsWhileOpen(sheet, found),
        );
        return found;
      });
    this.records.snapshots.setRunning(this.statusOf(running, findings));
  }

  /** The running figures of a day, by default the latest with business. Nothing is written. */
  status(today: Day, date?: Day): Status {
    const day = this.reachableDay(today, date);
    const known = this.records.entries.head().seq;
    return this.statusOf(day, this.settledFindings(day) ?? this.inspect(day, known, findingsOn));
  }

  /** `date`, or else the running day. Refuses a day for which the journal can give no figures. */
  reachableDay(today: Day, date?: Day): Day {
    const { firstDay } = this.state;
    const day = date ?? runningDay(this.state, today);
    if (firstDay === undefined || day === undefined) {
      throw new Refusal(`Bank "${this.records.bank}" has no balance, trade or exposure yet.`);
    }
    if (day < firstDay) throw new Refusal(`${day} is before the bank's first day, ${firstDay}.`);
    const cause = whyUnreachable(this.state, day, today);
    if (cause !== undefined) throw new Refusal(`No figures: ${cause}.`);
    return day;
  }

  /** Reads a day's figures, with their workings, as they were known at an entry. */
  inspect<Result>(day: Day, known: number, read: (sheet: Sheet) => Result): Result {
    this.timeline.seek(day, known);
    return this.timeline.peek(read);
  }

  findCheckpoint(before: Day, known: number): CheckpointChain | undefined {
    const { lastClose } = this.state;
    if (lastClose === undefined || !hasCurrentCheckpoints(this.state)) return undefined;
    const differsFrom = this.records.entries.earliestDayIn(between(lastClose.seq, known));
    return this.records.checkpoints.chainBefore(earlier(before, differsFrom ?? before));
  }

  private carryOut(event: BankEvent, { receivedAt, onClosedDay }: AdmissionOptions): Admission {
    const { records, state: progress, timeline } = this;
    noteEvent(progress, event);
    if (event.type === 'alert.acknowledged') {
      const { by, note } = event.data;
      const register = new AlertRegister(records.bank, records.alerts, progress);
      register.acknowledge(event.date, alertKey(event.data), {
        by,
        at: receivedAt.toISOString(),
        note,
      });
    }
    if (event.type !== 'day.closed') return APPENDED;
    const close = closeThrough(event.date, { records, progress, timeline, onDay: onClosedDay });
    return { outcome: 'appended', close };
  }

  /** A closed day that no event has reached since needs no calculation. */
  private settledFindings(day: Day): Findings | undefined {
    const stale = awaitingRestatement(this.state);
    const snapshot =
      stale !== undefined && stale.from <= day ? undefined : this.records.snapshots.get(day);
    return snapshot && findingsOf(snapshot);
  }

  private statusOf(date: Day, findings: Findings): Status {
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
