import type { Snapshot, Status } from '@veghe/figures';
import { counted } from '@veghe/values';
import { alertLines } from './alerts';
import { inReadingOrder, labelOf, valueCells } from './figures';
import { restatementLine } from './receipt';
import { summaryLines } from './summary';
import { indented, table, wrapped } from './table';

const LISTED_KEYS = 3;

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', title, ...indented(lines)];
}

function bullet(text: string): string[] {
  return wrapped(text, 92).map((line, index) => `${index === 0 ? '-' : ' '} ${line}`);
}

function everyFigure({ figures }: Snapshot): string[] {
  const all = inReadingOrder(Object.entries(figures).map(([key, text]) => ({ key, text })));
  return table(
    all.map(({ key, text }) => [labelOf(key), ...valueCells(key, text), key]),
    ['left', 'right'],
  );
}

function gapLines({ gaps }: Snapshot, showsAll: boolean): string[] {
  return gaps.flatMap(({ figures, message }) => {
    const listed = showsAll ? figures : figures.slice(0, LISTED_KEYS);
    const rest = figures.length - listed.length;
    return bullet(
      `${message} It blocks ${listed.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}.`,
    );
  });
}

/** In short, each kind of notice is one line that names its subjects. */
function noticeLines({ notices }: Snapshot, showsAll: boolean): string[] {
  if (showsAll) return notices.flatMap(({ message }) => bullet(message));
  const kinds = [...new Set(notices.map(({ kind }) => kind))];
  return kinds.flatMap((kind) => {
    const same = notices.filter((notice) => notice.kind === kind);
    return bullet(`${kind}: ${same.map(({ subject }) => subject).join('; ')}`);
  });
}

function heading({ bank, date, revision, journal, awaitingRestatement }: Status): string[] {
  const telling = revision === 0 ? 'running figures' : `closed, revision ${revision}`;
  return [
    `${bank}, ${date}: ${telling}, from ${counted(journal.seq, 'event')}`,
    ...(awaitingRestatement ? [restatementLine(awaitingRestatement)] : []),
  ];
}

/** A day for a treasurer: what needs doing first, then the figures, then what they lack. */
export function snapshotLines(
  snapshot: Status,
  { all = false }: { readonly all?: boolean } = {},
): string[] {
  return [
    ...heading(snapshot),
    ...section('Alerts', snapshot.alerts.length > 0 ? alertLines(snapshot.alerts) : ['None.']),
    ...(all
      ? section('Figures', everyFigure(snapshot))
      : summaryLines(snapshot).flatMap(({ title, lines }) => section(title, lines))),
    ...section('Gaps', gapLines(snapshot, all)),
    ...section('Notices', noticeLines(snapshot, all)),
    ...(all ? [] : ['', '--all lists every figure with its key, and the notices in full.']),
  ];
}
