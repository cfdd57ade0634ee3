import type { Decimal } from '@veghe/values';

/** Decimal text by key. What is missing stays missing: a chart never draws it as zero. */
export interface Point {
  readonly at: string;
  readonly values: Readonly<Record<string, string | undefined>>;
}

/** Each look differs in shape as well as in colour. */
export const LOOKS = {
  line: { colour: '#1f5fbf', width: 2.25, dash: undefined },
  dashed: { colour: '#9a4a06', width: 1.75, dash: '7 4' },
  dotted: { colour: '#44526a', width: 2, dash: '2 2' },
  dashDot: { colour: '#17663f', width: 2, dash: '9 3 2 3' },
  column: { colour: '#6f9ad8', width: 10, dash: undefined },
  darkColumn: { colour: '#14305c', width: 10, dash: undefined },
} as const;

export interface Series {
  readonly key: string;
  readonly label: string;
  readonly look: keyof typeof LOOKS;
  /** The value holds until it changes. */
  readonly stepped?: boolean;
  /** Drawn below the axis, as short positions are. */
  readonly downward?: boolean;
}

export interface Threshold {
  readonly value: Decimal;
  readonly label: string;
  readonly isHard?: boolean;
}

export function isColumn({ look }: Series): boolean {
  return look === 'column' || look === 'darkColumn';
}

/** Where to draw it. This float is never shown as text. */
export function positionOf({ values }: Point, { key, downward }: Series): number | null {
  const value = values[key];
  return value === undefined ? null : Number(value) * (downward ? -1 : 1);
}

const STEPS = [1, 2, 2.5, 5, 10];
const INTERVALS = 5;

/** Round marks that take in all the positions. */
export function ticksFor(positions: readonly number[]): number[] {
  const least = Math.min(...positions);
  const most = Math.max(...positions);
  const rough = (most - least || Math.abs(most) || 1) / INTERVALS;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * (STEPS.find((each) => each * magnitude >= rough) ?? 1);
  const first = Math.floor(least / step);
  const length = Math.floor(most / step) - first + 2;
  return Array.from({ length }, (_unused, index) => (first + index) * step);
}
