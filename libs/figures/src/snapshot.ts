import { type Day } from '@veghe/values';

export const SEVERITIES = ['info', 'warning', 'critical'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** A condition that stands on a day. Its kind and subject together identify it. */
export interface Alert {
  readonly kind: string;
  readonly subject: string;
  readonly severity: Severity;
  readonly message: string;
}

export interface ReportedGap {
  readonly figures: readonly string[];
  readonly message: string;
}

/** Something that a reader of these figures should know, though none of them is missing. */
export interface Notice {
  readonly kind: string;
  readonly subject: string;
  /** Keys, or whole families such as `cva.*`. */
  readonly figures: readonly string[];
  readonly message: string;
}

/** What the engine found for a day. A new revision is made only where this differs. */
export interface Findings {
  readonly figures: Readonly<Record<string, string>>;
  readonly alerts: readonly Alert[];
  readonly gaps: readonly ReportedGap[];
  readonly notices: readonly Notice[];
}

export interface JournalPosition {
  readonly seq: number;
  readonly hash: string;
}

export interface Snapshot extends Findings {
  readonly bank: string;
  readonly date: Day;
  /** From 1. Running figures, which no close has stored, have revision 0. */
  readonly revision: number;
  /** The last entry that was known. */
  readonly journal: JournalPosition;
  readonly rulebook: string;
}

export interface DayRange {
  readonly from: Day;
  readonly to: Day;
}

/** The running figures. */
export interface Status extends Snapshot {
  readonly closedThrough?: Day;
  /** Closed days that late events may have changed. The next close restates those that did. */
  readonly awaitingRestatement?: DayRange;
}

export function findingsOf({ figures, alerts, gaps, notices }: Findings): Findings {
  return { figures, alerts, gaps, notices };
}

export function areSameFindings(a: Findings, b: Findings): boolean {
  for (const key in a.figures) if (a.figures[key] !== b.figures[key]) return false;
  return JSON.stringify(findingsOf(a)) === JSON.stringify(findingsOf(b));
}

export function alertKey({ kind, subject }: Pick<Alert, 'kind' | 'subject'>): string {
  return `${kind}:${subject}`;
}

export function isWorse(severity: Severity, than: Severity): boolean {
  return SEVERITIES.indexOf(severity) > SEVERITIES.indexOf(than);
}
