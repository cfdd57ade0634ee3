import { isHeadline } from '@veghe/catalogue';
import type { AlertMoves, FigureChange } from '@veghe/replay';
import { counted } from '@veghe/values';
import { alertLines } from './alerts';
import { amountCells, inReadingOrder, unitOf, valueCells } from './figures';
import { indented, table } from './table';

/** All that a published share has, so that a small cause does not show as nothing. */
const CHANGE_PLACES = 4;

export function signed(key: string, text: string): string {
  const [value] = amountCells(text, unitOf(key), CHANGE_PLACES);
  return /^-|^[0.,]+$/.test(value) ? value : `+${value}`;
}

function cellsOf({ key, before, after, change }: FigureChange): string[] {
  const side = (text?: string): string => (text === undefined ? '–' : valueCells(key, text)[0]);
  const [, unit] = valueCells(key, '0');
  return [key, side(before), side(after), change === undefined ? 'gap' : signed(key, change), unit];
}

export interface ChangeTable<Change> {
  readonly headings: readonly [before: string, after: string];
  readonly showsAll?: boolean;
  /** Further rows under a figure's own. */
  readonly details?: (change: Change) => string[][];
}

export function changeLines<Change extends FigureChange>(
  changes: readonly Change[],
  { headings, showsAll, details }: ChangeTable<Change>,
): string[] {
  if (changes.length === 0) return ['No figure moves.'];
  const main = changes.filter(({ key }) => isHeadline(key));
  const shown = inReadingOrder(showsAll || main.length === 0 ? changes : main);
  const rows = shown.flatMap((change) => [cellsOf(change), ...(details?.(change) ?? [])]);
  const hidden = changes.length - shown.length;
  return [
    ...table([['Figure', ...headings, 'Change'], ...rows], ['left', 'right', 'right', 'right']),
    ...(hidden > 0 ? ['', `--all adds ${counted(hidden, 'more figure')}.`] : []),
  ];
}

export function alertMoveLines({ raised, cleared }: AlertMoves): string[] {
  if (raised.length + cleared.length === 0) return ['No alert opens or clears.'];
  return [
    ...(raised.length > 0 ? ['Alerts that open', ...indented(alertLines(raised))] : []),
    ...(cleared.length > 0 ? ['Alerts that clear', ...indented(alertLines(cleared))] : []),
  ];
}
