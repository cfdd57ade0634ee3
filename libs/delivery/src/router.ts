import type { BreachNotice } from '@veghe/api-contract';
import type { AlertChange } from '@veghe/engine';
import { type BankJournal, type Change, type Journal } from '@veghe/journal';
import { businessDayAt, type Day, daysBetween } from '@veghe/values';
import { BREACH_KIND, draftBreachNotice, hasBreach } from './breach-notice';
import { type Message, messageId } from './message';
import { type Outbox, type Position } from './outbox';
import { isRouted } from './routing';
import { type Destination } from './destinations';
import { type DeliverySettings } from './settings';

const CHANGES_AT_ONCE = 500;

/** Only stored figures are used, as a message must not wait for the engine. */
function noticeFor(bank: BankJournal, date: Day): BreachNotice {
  const stored = [bank.snapshots.running(), bank.snapshots.get(date)];
  const day = stored.find((each) => each?.date === date && hasBreach(each));
  return draftBreachNotice(date, day, bank.progress().name);
}

/** Follows the journal's alert changes, and queues a message for each destination that wants it. */
export class Router {
  constructor(
    private readonly journal: Journal,
    private readonly outbox: Outbox,
    private readonly destinations: readonly Destination[],
    private readonly settings: DeliverySettings,
  ) {}

  /** Routes the next few changes. Returns whether there were any. */
  routeSome(): boolean {
    const { number, since } = this.position();
    const changes = this.journal.changes.after(number, CHANGES_AT_ONCE);
    const last = changes.at(-1);
    if (last === undefined) return false;
    this.outbox.advance({ number: last.number, key: last.key, since }, () => {
      for (const change of changes) if (change.type === 'alert') this.route(change, since);
    });
    return true;
  }

  /** A journal that was restored or rebuilt numbers its changes anew, so routing starts over. */
  private position(): Position {
    const stored = this.outbox.position();
    const isKnown =
      stored !== undefined &&
      this.journal.changes.after(stored.number - 1, 1)[0]?.key === stored.key;
    return isKnown ? stored : { number: 0, since: Date.now() };
  }

  private route(made: Change & AlertChange, since: number): void {
    const { change, date, alert } = made;
    if (change === 'acknowledged') return;
    const isNews = this.isNews(made, since);
    const recipients = this.destinations.filter(
      ({ name, channel }) =>
        (isNews && isRouted(channel, alert)) || this.outbox.hasTold(name, alert),
    );
    if (recipients.length === 0) return;

    const bank = this.journal.bank(made.bank);
    const needsNotice = alert.kind === BREACH_KIND && change !== 'cleared';
    const message: Message = {
      id: messageId(made.key),
      change,
      date,
      bankName: bank.progress().name,
      alert,
      notice: needsNotice ? noticeFor(bank, date) : undefined,
      dashboardUrl: this.settings.dashboardUrl,
    };
    for (const { name } of recipients) this.outbox.add(name, message, Date.now());
  }

  private isNews({ bank, date, alert, madeAt }: Change & AlertChange, since: number): boolean {
    const wasRecentAt = (instant: Date): boolean =>
      daysBetween(date, businessDayAt(instant)) <= this.settings.historyAfterDays;
    if (madeAt.getTime() < since) return wasRecentAt(new Date(since));
    // Age counts up to the change's making, so that what waited for a stopped server is still sent.
    if (wasRecentAt(madeAt)) return true;

    // A day that was first closed in its own time is no loaded history: a correction found this.
    const { snapshots, entries } = this.journal.bank(bank);
    const first = alert.severity === 'critical' ? snapshots.get(date, 1) : undefined;
    const close = first && entries.at(first.journal.seq);
    return close !== undefined && wasRecentAt(close.receivedAt);
  }
}
