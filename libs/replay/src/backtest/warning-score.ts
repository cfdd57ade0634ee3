import { type Alert } from '@veghe/figures';
import { getOrCreate } from '@veghe/values';

/** How well one kind of warning foretold its breach. */
export interface WarningScore {
  readonly warning: string;
  readonly breach: string;
  /** Unbroken runs of days in breach. */
  readonly breaches: number;
  /** Those whose warning stood on the day before they began. */
  readonly flagged: number;
  /** For each flagged breach, how many days before it the warning had opened. */
  readonly daysAhead: readonly number[];
  /** Warnings that cleared with no breach. */
  readonly falseWarnings: number;
  /** Warnings that still stood on the last day, and so are neither. */
  readonly undecided: number;
}

interface Track {
  warnedDays: number;
  wasBorneOut: boolean;
  isInBreach: boolean;
}

/** Scores a warning over consecutive days. Each currency is followed by itself where `bySubject`. */
export class WarningScorer {
  private readonly tracks = new Map<string, Track>();
  private readonly daysAhead: number[] = [];
  private breaches = 0;
  private falseWarnings = 0;

  constructor(
    private readonly warning: string,
    private readonly breach: string,
    private readonly bySubject = false,
  ) {}

  observe(alerts: readonly Alert[]): void {
    const subjectsOf = (kind: string): Set<string> =>
      new Set(
        alerts
          .filter((alert) => alert.kind === kind)
          .map(({ subject }) => (this.bySubject ? subject : '')),
      );
    const [warned, breached] = [subjectsOf(this.warning), subjectsOf(this.breach)];
    for (const subject of new Set([...this.tracks.keys(), ...warned, ...breached])) {
      const track = getOrCreate(this.tracks, subject, () => ({
        warnedDays: 0,
        wasBorneOut: false,
        isInBreach: false,
      }));
      this.step(track, warned.has(subject), breached.has(subject));
    }
  }

  score(): WarningScore {
    const { warning, breach, breaches, daysAhead, falseWarnings } = this;
    const undecided = [...this.tracks.values()].filter(
      (track) => track.warnedDays > 0 && !track.wasBorneOut,
    ).length;
    return {
      warning,
      breach,
      breaches,
      flagged: daysAhead.length,
      daysAhead,
      falseWarnings,
      undecided,
    };
  }

  private step(track: Track, isWarned: boolean, isInBreach: boolean): void {
    if (isInBreach && !track.isInBreach) {
      this.breaches += 1;
      if (track.warnedDays > 0) this.daysAhead.push(track.warnedDays);
    }
    track.isInBreach = isInBreach;
    track.wasBorneOut ||= isInBreach;
    if (isWarned) {
      track.warnedDays += 1;
      return;
    }
    if (track.warnedDays > 0 && !track.wasBorneOut) this.falseWarnings += 1;
    track.warnedDays = 0;
    track.wasBorneOut = false;
  }
}
