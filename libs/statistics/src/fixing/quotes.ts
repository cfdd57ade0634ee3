import { type Entry } from '@veghe/events';
import { type FixingTenor } from '@veghe/rulebook';
import { compareText, type Decimal, decimal } from '@veghe/values';

export type QuoteEntry = Entry<'interbank-quote.published'>;
export type Side = 'offer' | 'bid';

export interface Quote {
  readonly contributor: string;
  readonly time: string;
  readonly rate: Decimal;
  readonly seq: number;
}

/** After midnight, from `HH:MM` or `HH:MM:SS`. */
export function secondsOf(time: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = time.split(':').map(Number);
  return (hours * 60 + minutes) * 60 + seconds;
}

/** Each bank's last quote on this side by the cut-off, from the lowest rate to the highest. */
export function lastQuotes(
  entries: Iterable<QuoteEntry>,
  tenor: FixingTenor,
  side: Side,
  cutOffMinutes: number,
): Quote[] {
  const byBank = new Map<string, Quote>();
  for (const { data, seq } of entries) {
    const { contributor, time, [side]: rate } = data;
    if (data.tenor !== tenor || rate === undefined || secondsOf(time) > cutOffMinutes * 60)
      continue;
    const before = byBank.get(contributor);
    if (before !== undefined && secondsOf(before.time) > secondsOf(time)) continue;
    byBank.set(contributor, { contributor, time, rate: decimal(rate), seq });
  }
  return [...byBank.values()].sort(
    (a, b) => a.rate.comparedTo(b.rate) || compareText(a.contributor, b.contributor),
  );
}
