import { matchesKey } from '@veghe/api-contract';
import { type DescribedFigure, describeFigure, type Language } from '@veghe/catalogue';
import { type Severity, type Snapshot } from '@veghe/figures';
import { getOrCreate, MONEY_PLACES, SHARE_PLACES } from '@veghe/values';
import { type Cell, NONE } from './cells';
import { line, type Row } from './tables';
import { phrase, type Words } from './words';

const PLACES: Readonly<Record<string, number>> = { share: 2, count: 0, number: SHARE_PLACES };

const SEVERITY: Readonly<Record<Severity, Words>> = {
  info: ['Information', 'Informare'],
  warning: ['Warning', 'Avertizare'],
  critical: ['Critical', 'Critic'],
};

function described(key: string, language?: Language): DescribedFigure {
  const description = describeFigure(key, language);
  if (description === undefined) throw new Error(`The catalogue does not describe ${key}`);
  return description;
}

export function labelOf(key: string): Words {
  return [described(key, 'en').label, described(key, 'ro').label];
}

/** The catalogue labels a cell of a table as `row: column`. This is the row's part. */
export function rowLabelOf(key: string): Words {
  const [en, ro] = labelOf(key);
  return [en.replace(/: .*/, ''), ro.replace(/: .*/, '')];
}

/** One snapshot as cells. It remembers what was read, to find the notices that concern a report. */
export class DayView {
  private readonly causes = new Map<string, string[]>();
  private readonly read = new Set<string>();

  constructor(readonly snapshot: Snapshot) {
    for (const { figures, message } of snapshot.gaps) {
      for (const key of figures) getOrCreate(this.causes, key, (): string[] => []).push(message);
    }
  }

  /** Whether the day has this figure, or a gap in its place. */
  has(key: string): boolean {
    return key in this.snapshot.figures || this.causes.has(key);
  }

  cell(figure: string): Cell {
    if (!this.has(figure)) return NONE;
    this.read.add(figure);
    const value = this.snapshot.figures[figure];
    if (value === undefined) return { kind: 'gap', causes: this.causes.get(figure) ?? [], figure };
    const { unit } = described(figure);
    return { kind: 'number', value, unit, places: PLACES[unit] ?? MONEY_PLACES, figure };
  }

  /** A row for each of these figures that the day has, under the catalogue's label. */
  lines(...keys: readonly string[]): Row[] {
    return keys.filter((key) => this.has(key)).map((key) => this.line(key));
  }

  line(key: string): Row {
    return line(labelOf(key), this.cell(key));
  }

  /** The keys that match, in the catalogue's order. Numbers within keys sort as numbers. */
  keys(pattern: RegExp): string[] {
    return [...Object.keys(this.snapshot.figures), ...this.causes.keys()]
      .filter((key) => pattern.test(key))
      .map((key) => ({ key, order: described(key).order }))
      .sort((a, b) => a.order - b.order || a.key.localeCompare(b.key, 'en', { numeric: true }))
      .map(({ key }) => key);
  }

  /** What the pattern's group takes from those keys, such as the currencies that are held. */
  names(pattern: RegExp): string[] {
    return [...new Set(this.keys(pattern).flatMap((key) => pattern.exec(key)?.[1] ?? []))];
  }

  /** The day's alerts of a kind or family, about any of these subjects or about all. */
  alerts(kinds: string, subjects?: readonly string[]): Words[] {
    return this.snapshot.alerts
      .filter(
        ({ kind, subject }) => matchesKey(kinds, kind) && subjects?.includes(subject) !== false,
      )
      .map(
        ({ severity, subject, message }) => phrase`${SEVERITY[severity]} (${subject}): ${message}`,
      );
  }

  notices(): string[] {
    const read = [...this.read];
    return this.snapshot.notices
      .filter(({ figures }) => figures.some((each) => read.some((key) => matchesKey(each, key))))
      .map(({ message }) => message);
  }
}
