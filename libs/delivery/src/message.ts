import { createHash } from 'node:crypto';
import type { BreachNotice } from '@veghe/api-contract';
import type { AlertChange, AlertRecord } from '@veghe/engine';
import { type Day } from '@veghe/values';

/** What is sent when an alert opens, worsens or clears. A webhook's body is this as JSON. */
export interface Message {
  /** The same on every attempt, so that a receiver can drop repeats. */
  readonly id: string;
  readonly change: Exclude<AlertChange['change'], 'acknowledged'> | 'test';
  readonly date: Day;
  readonly bankName?: string;
  readonly alert: AlertRecord;
  readonly notice?: BreachNotice;
  readonly dashboardUrl?: string;
}

export function messageId(key: string): string {
  return `msg_${createHash('sha256').update(key).digest('hex').slice(0, 32)}`;
}

/** A message for people. Its parts are plain text, which a channel must not let become markup. */
export interface Wording {
  readonly title: string;
  readonly paragraphs: readonly string[];
}

/** Leaves room for a notice within Telegram's 4,096 characters. */
const MAX_DETAIL_LENGTH = 1000;

export function clipped(text: string, length: number): string {
  // A cut must not leave half of a surrogate pair.
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…`;
}

/** A name from an event must not start a line or a header of its own, or turn the text around. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ');
}

export function wordingOf({
  change,
  date,
  bankName,
  alert,
  notice,
  dashboardUrl,
}: Message): Wording {
  const { bank, kind, subject, severity, message, openedOn } = alert;
  const [heading, detail] = (
    {
      opened: [severity, `Opened on ${date}. ${message}`],
      worsened: [`now ${severity}`, `Worsened on ${date}, open since ${openedOn}. ${message}`],
      cleared: ['cleared', `Cleared on ${date}, open since ${openedOn}. It last read: ${message}`],
      test: ['test', message],
    } as const
  )[change];
  const title = `[${heading.toUpperCase()}] ${clipped(bankName ?? bank, 60)}: ${kind} ${subject}`;
  return {
    title: clipped(oneLine(title).trim(), 150),
    paragraphs: [
      clipped(oneLine(detail), MAX_DETAIL_LENGTH),
      ...(dashboardUrl === undefined ? [] : [dashboardUrl]),
      ...(notice === undefined ? [] : [notice.text]),
    ],
  };
}
