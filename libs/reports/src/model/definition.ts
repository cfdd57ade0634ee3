import { type DayRange } from '@veghe/figures';
import { type Day } from '@veghe/values';
import { type DayView } from './day-view';
import { type Section } from './tables';
import { phrase, rangeWords, type Text, type Words } from './words';

/** An earlier day's snapshot. There is none before the bank's first day. */
export type Earlier = (day: Day) => DayView | undefined;

export interface Content {
  /** The regulation that it follows, and the period if it has one. */
  readonly subtitle: Text;
  readonly warnings?: readonly Text[];
  readonly sections: readonly Section[];
}

export interface Definition {
  readonly title: Words;
  readonly description: Words;
  /** The day to report when none is named, if it is not the last closed one. */
  readonly usualDay?: (closed: DayRange) => Day;
  readonly content: (day: DayView, earlier: Earlier) => Content;
}

/** A warning, unless the report's day is the period's last. */
export function ifUnfinished({ snapshot }: DayView, period: DayRange, consequence: Words): Words[] {
  if (snapshot.date >= period.to) return [];
  const unfinished: Words = [
    'This report stops before the end of',
    'Raportul se oprește înainte de sfârșitul perioadei',
  ];
  return [phrase`${unfinished} ${rangeWords(period)}. ${consequence}`];
}
