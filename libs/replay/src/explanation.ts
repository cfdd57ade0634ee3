import { type Mark } from '@veghe/rulebook';
import { type Day } from '@veghe/values';

export interface CitedRule {
  /** `355/2017, item 18` */
  readonly citation: string;
  readonly id?: string;
  /** The value that was used. */
  readonly value?: string;
  readonly mark?: Mark | 'overridden';
}

export interface CitedEvent {
  readonly seq: number;
  readonly id: string;
  readonly type: string;
  readonly date: Day;
  readonly data: unknown;
}

/** A figure, or a part of one. */
export interface PartSummary {
  /** Where it stands below the figure that was asked for, as `2.1`. Ask for it with this. */
  readonly part: string;
  readonly key: string;
  readonly label: string;
  readonly date: Day;
  readonly unit: string;
  /** Absent where `gaps` block it. */
  readonly value?: string;
  readonly gaps: readonly string[];
}

export interface ExplainedPart extends PartSummary {
  readonly formula: string;
  readonly rules: readonly CitedRule[];
  /** One page of `eventCount`. */
  readonly events: readonly CitedEvent[];
  readonly eventCount: number;
  /** One page of `partCount`. A large set has its largest contributors first. */
  readonly parts: readonly (PartSummary | ExplainedPart)[];
  readonly partCount: number;
}

export interface Explanation extends ExplainedPart {
  readonly bank: string;
  /** The snapshot's revision, or 0 where no snapshot was explained. */
  readonly revision: number;
  /** The last entry that was known. */
  readonly known: number;
  readonly offset: number;
  /** Set where the snapshot holds another value, as an earlier release calculated it. */
  readonly storedValue?: string;
}
