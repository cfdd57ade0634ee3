import type { AlertRecord } from '@veghe/engine';
import { type Alert, SEVERITIES } from '@veghe/figures';
import { indented, wrapped } from './table';

function worstFirst<Each extends Alert>(alerts: readonly Each[]): Each[] {
  return [...alerts].sort(
    (a, b) => SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity),
  );
}

function linesOf({ severity, kind, subject, message }: Alert, remark?: string): string[] {
  const heading = [
    severity.toUpperCase().padEnd(8),
    `${kind} ${subject}`.trim(),
    remark && `(${remark})`,
  ];
  return [heading.filter(Boolean).join('  '), ...indented(wrapped(message, 86), 10)];
}

export function alertLines(alerts: readonly Alert[]): string[] {
  return worstFirst(alerts).flatMap((alert) => linesOf(alert));
}

function spellOf({ openedOn, clearedOn, acknowledged }: AlertRecord): string {
  const spell = clearedOn ? `opened ${openedOn}, cleared ${clearedOn}` : `open since ${openedOn}`;
  return acknowledged ? `${spell}, acknowledged by ${acknowledged.by}` : spell;
}

/** Open alerts, the worst first, and then the cleared ones as they are given. */
export function alertRecordLines(records: readonly AlertRecord[]): string[] {
  const open = worstFirst(records.filter(({ clearedOn }) => clearedOn === undefined));
  const cleared = records.filter(({ clearedOn }) => clearedOn !== undefined);
  if (records.length === 0) return ['No alerts.'];
  return [...open, ...cleared].flatMap((record) => linesOf(record, spellOf(record)));
}
