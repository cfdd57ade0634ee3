import { type BankEvent, type Candidate, type EventType } from '@veghe/events';
import { type Note } from '@veghe/importers';
import {
  counted,
  type Day,
  type Decimal,
  decimal,
  type DecimalText,
  earlier,
  getOrCreate,
  grouped,
  later,
  ZERO,
} from '@veghe/values';
import { indented, table } from '../../views/table';

const SAMPLE_ROWS = 3;

interface Summary {
  readonly type: EventType;
  count: number;
  from: Day;
  to: Day;
  /** The amounts by currency, to hold against the file's own totals. */
  readonly totals: Map<string, Decimal>;
  readonly sample: BankEvent[];
}

function sampleTable(sample: readonly BankEvent[]): string[] {
  const rows = sample.map(({ date, data }): Record<string, unknown> => ({ date, ...data }));
  const names = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const shown = (value: unknown = ''): string =>
    typeof value === 'string' ? value : JSON.stringify(value);
  return table([names, ...rows.map((row) => names.map((name) => shown(row[name])))]);
}

function summaryLines({ type, count, from, to, totals, sample }: Summary): string[] {
  const sums = [...totals].map(([currency, total]) => `${grouped(total)} ${currency}`);
  return [
    '',
    `${type}: ${counted(count, 'event')}, ${from === to ? from : `${from} to ${to}`}`,
    ...indented(sampleTable(sample)),
    ...(count > sample.length ? ['  …'] : []),
    ...(sums.length > 0 ? [`  Sum of amounts: ${sums.join('; ')}`] : []),
  ];
}

/** What a dry run made of its files. */
export class Understanding {
  readonly notes: Note[] = [];
  private readonly summaries = new Map<EventType, Summary>();

  async *watch(candidates: AsyncIterable<Candidate[]>): AsyncGenerator<Candidate[]> {
    for await (const batch of candidates) {
      for (const { event } of batch) if (event) this.add(event);
      yield batch;
    }
  }

  lines(): string[] {
    const notes = this.notes.flatMap(({ file, text }, index) => [
      ...(file === this.notes[index - 1]?.file ? [] : [file]),
      `  ${text}`,
    ]);
    return [...notes, ...[...this.summaries.values()].flatMap(summaryLines)];
  }

  toJSON(): object {
    return {
      notes: this.notes.map(({ file, text }) => ({ file, text })),
      events: [...this.summaries.values()].map((summary) => ({
        ...summary,
        totals: Object.fromEntries(summary.totals),
      })),
    };
  }

  private add(event: BankEvent): void {
    const { type, date } = event;
    const summary = getOrCreate(this.summaries, type, () => ({
      ...{ type, count: 0, from: date, to: date },
      ...{ totals: new Map<string, Decimal>(), sample: [] },
    }));
    summary.count += 1;
    summary.from = earlier(summary.from, date);
    summary.to = later(summary.to, date);
    if (summary.sample.length < SAMPLE_ROWS) summary.sample.push(event);
    const { amount, currency } = event.data as { amount?: DecimalText; currency?: string };
    if (amount === undefined || currency === undefined) return;
    summary.totals.set(currency, (summary.totals.get(currency) ?? ZERO).plus(decimal(amount)));
  }
}
