import { addDays, addMonths, type Day, isWithinMonths } from '@veghe/values';

/**
 * Answers a calculation's questions about the day, and notes the edges at which an answer changes.
 * A result can then be kept until the day crosses one of them, forwards or backwards.
 */
export class Horizon {
  readonly edges: Day[] = [];

  constructor(private readonly today: Day) {}

  hasCome(day: Day): boolean {
    if (!this.edges.includes(day)) this.edges.push(day);
    return day <= this.today;
  }

  /** Whether more than `months` have gone by since `day`. */
  isPast(day: Day, months = 0): boolean {
    return this.hasCome(addDays(addMonths(day, months), 1));
  }

  /** Whether the maturity is at most `months` away. */
  isWithin(months: number, maturity: Day | undefined): boolean {
    if (maturity === undefined) return false;
    const first = addMonths(maturity, -months);
    // Three months from 28 February do not reach 31 May.
    return this.hasCome(isWithinMonths(first, maturity, months) ? first : addDays(first, 1));
  }
}

/** Whether a result with these edges may differ between the two days, in either order. */
export function crossesEdge(edges: readonly Day[], from: Day, to: Day): boolean {
  return edges.some((edge) => edge <= from !== edge <= to);
}
