import type { BankReceipt } from '@veghe/engine';
import type { DayRange } from '@veghe/figures';
import { counted, type Day } from '@veghe/values';
import { print, printJson, tell } from '../output';
import { type CommonOptions } from '../subcommand';

function span(from: Day, to: Day): string {
  return from === to ? from : `${from} to ${to}`;
}

function daysLine(verb: string, days: readonly Day[]): string[] {
  const [first] = days;
  if (first === undefined) return [];
  return [`  ${verb} ${counted(days.length, 'day')}: ${span(first, days.at(-1) ?? first)}.`];
}

export function restatementLine({ from, to }: DayRange): string {
  return `Closed days await restatement (${span(from, to)}). Run: veghe close ${to}`;
}

function linesOf({
  bank,
  appended,
  duplicates,
  closed,
  restated,
  awaitingRestatement,
}: BankReceipt): string[] {
  const skipped = duplicates > 0 ? `, ${counted(duplicates, 'duplicate')} skipped` : '';
  return [
    `${bank}: ${counted(appended, 'event')} appended${skipped}.`,
    ...daysLine('Closed', closed),
    ...daysLine('Restated', restated),
    ...(awaitingRestatement ? [`  ${restatementLine(awaitingRestatement)}`] : []),
  ];
}

/** With `--json`, one line for each bank. */
export function printReceipts(receipts: readonly BankReceipt[], { json }: CommonOptions): void {
  if (receipts.length === 0) tell('There were no events to append.');
  for (const receipt of receipts) {
    if (json) printJson(receipt);
    else print(linesOf(receipt));
    if (json && receipt.awaitingRestatement) tell(restatementLine(receipt.awaitingRestatement));
  }
}
