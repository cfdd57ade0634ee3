import { type Alert, alertKey, isWorse } from '@veghe/figures';
import { type Day } from '@veghe/values';
import {
  type Acknowledgement,
  type AlertRecord,
  type AlertRecords,
  type Progress,
} from './records';

/** Conditions of the wall clock. They come from `observeClock`, never from a day's figures. */
export const CLOCK_ALERT_KINDS: readonly string[] = ['feed.silent', 'day.unclosed'];

function isOfTheClock({ kind }: Alert): boolean {
  return CLOCK_ALERT_KINDS.includes(kind);
}

function stoodOn({ openedOn, clearedOn }: AlertRecord, day: Day): boolean {
  return openedOn <= day && (clearedOn === undefined || day < clearedOn);
}

/** Turns each day's conditions into alerts that open once, may worsen, and clear. */
export class AlertRegister {
  /** Alerts that a restatement has found in the past, and not yet followed to their end. */
  private readonly uncovered = new Map<string, AlertRecord>();

  constructor(
    private readonly bank: string,
    private readonly records: AlertRecords,
    private readonly progress: Progress,
  ) {}

  observe(day: Day, standing: readonly Alert[]): void {
    const { alertsOn } = this.progress;
    if (alertsOn !== undefined && day < alertsOn) this.observePast(day, standing);
    else this.observePresent(day, standing);
  }

  /** Ends what a restatement uncovered, where it stops before the day that the open alerts describe. */
  stopBefore(day: Day): void {
    for (const record of this.uncovered.values()) this.endUncovered(record, day);
  }

  observeClock(today: Day, standing: readonly Alert[]): void {
    this.reconcile(today, this.records.open().filter(isOfTheClock), standing);
  }

  acknowledge(day: Day, key: string, acknowledged: Acknowledgement): void {
    for (const record of this.records.open()) {
      if (alertKey(record) !== key || record.acknowledged !== undefined) continue;
      this.records.save({ ...record, acknowledged }, { change: 'acknowledged', date: day });
    }
  }

  private observePresent(day: Day, standing: readonly Alert[]): void {
    this.progress.alertsOn = day;
    // One that no other alert takes over from goes on as today's.
    for (const record of this.uncovered.values()) {
      if (this.isTold(record, day)) this.endUncovered(record, day);
    }
    this.uncovered.clear();
    const open = this.records.open().filter((record) => !isOfTheClock(record));
    this.reconcile(day, open, standing);
  }

  private reconcile(day: Day, open: readonly AlertRecord[], standing: readonly Alert[]): void {
    const unmatched = new Map(standing.map((alert) => [alertKey(alert), alert]));
    for (const record of open) {
      const alert = unmatched.get(alertKey(record));
      unmatched.delete(alertKey(record));
      if (alert === undefined) this.clear(record, day);
      else this.update(record, alert, day);
    }
    for (const alert of unmatched.values()) this.open(alert, day);
  }

  /** A restated day cannot clear what stands today, but a breach that it uncovers is still news. */
  private observePast(day: Day, standing: readonly Alert[]): void {
    const untold = new Map(
      standing.filter((alert) => !this.isTold(alert, day)).map((alert) => [alertKey(alert), alert]),
    );
    for (const [key, record] of this.uncovered) {
      if (!untold.has(key)) this.endUncovered(record, day);
    }
    for (const [key, alert] of untold) {
      if (!this.uncovered.has(key)) this.uncovered.set(key, this.open(alert, day));
    }
  }

  /** Whether a spell other than the one being uncovered covers the day. */
  private isTold(alert: Alert, day: Day): boolean {
    const ownId = this.uncovered.get(alertKey(alert))?.id;
    return this.records.since(day, alert).some((told) => told.id !== ownId && stoodOn(told, day));
  }

  /** Where it runs into a spell that was told at the time, it ends without a message. */
  private endUncovered(record: AlertRecord, day: Day): void {
    if (this.isTold(record, day)) this.records.save({ ...record, clearedOn: day });
    else this.clear(record, day);
    this.uncovered.delete(alertKey(record));
  }

  private open({ kind, subject, severity, message }: Alert, day: Day): AlertRecord {
    const sameDay = this.records
      .since(day, { kind, subject })
      .filter((each) => each.openedOn === day);
    const id = `${kind}/${subject}/${day}/${sameDay.length + 1}`;
    const record = { id, bank: this.bank, kind, subject, severity, message, openedOn: day };
    this.records.save(record, { change: 'opened', date: day });
    return record;
  }

  private update(record: AlertRecord, { severity, message }: Alert, day: Day): void {
    if (isWorse(severity, record.severity)) {
      const worsened = { ...record, severity, message, acknowledged: undefined };
      this.records.save(worsened, { change: 'worsened', date: day });
    } else if (severity !== record.severity || message !== record.message) {
      this.records.save({ ...record, severity, message });
    }
  }

  private clear(record: AlertRecord, day: Day): void {
    this.records.save({ ...record, clearedOn: day }, { change: 'cleared', date: day });
  }
}
