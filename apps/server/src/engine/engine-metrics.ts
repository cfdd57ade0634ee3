import { Injectable } from '@nestjs/common';
import { type BankJournal, Journal } from '@veghe/journal';
import { addDays, instantAt } from '@veghe/values';
import { type Counter, type Histogram } from 'prom-client';
import { Metrics, type Sample } from '../base';
import { Holdings } from './holdings';
import type { Activity } from './worker/delivery';

const CLOSE_BUCKETS = [0.01, 0.05, 0.25, 1, 2.5, 5, 10, 30, 60, 300];

function openAlerts({ bank, alerts }: BankJournal): Sample[] {
  return alerts.open().map(({ kind, severity }) => [{ bank, kind, severity }, 1]);
}

function entries({ bank, entries }: BankJournal): Sample[] {
  return [[{ bank }, entries.head().seq]];
}

function closedThrough(records: BankJournal): Sample[] {
  const day = records.progress().closedThrough;
  return day
    ? [[{ bank: records.bank }, instantAt(addDays(day, 1), '00:00').getTime() / 1000]]
    : [];
}

@Injectable()
export class EngineMetrics {
  private readonly events: Counter;
  private readonly closes: Histogram;

  constructor(metrics: Metrics, journal: Journal, holdings: Holdings) {
    const gauge = (name: string, help: string, labels: string[], read: typeof entries): void =>
      void metrics.gauge(name, help, ['bank', ...labels], () =>
        journal
          .banks()
          .filter((bank) => holdings.isCurrent(bank))
          .flatMap((bank) => read(journal.bank(bank))),
      );
    gauge('veghe_open_alerts', 'Alerts that stand.', ['kind', 'severity'], openAlerts);
    gauge('veghe_journal_entries', "Entries in the bank's journal.", [], entries);
    gauge(
      'veghe_closed_through_timestamp_seconds',
      'When the last closed day ended.',
      [],
      closedThrough,
    );
    this.events = metrics.counter('veghe_events_total', 'Events taken, duplicates too.', [
      'bank',
      'feed',
    ]);
    this.closes = metrics.histogram(
      'veghe_close_seconds',
      'How long a close took.',
      ['bank'],
      CLOSE_BUCKETS,
    );
  }

  record({ bank, events, closeSeconds }: Activity): void {
    for (const [feed, count] of Object.entries(events)) this.events.inc({ bank, feed }, count);
    for (const seconds of closeSeconds) this.closes.observe({ bank }, seconds);
  }
}
