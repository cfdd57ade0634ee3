import type { CitedEvent, CitedRule, ExplainedPart, Explanation, PartSummary } from '@veghe/replay';
import { counted } from '@veghe/values';
import { amountCells } from './figures';
import { indented, wrapped } from './table';

const MARKS: Readonly<Record<string, string>> = {
  press: ', from a secondary source',
  eu: ", the EU's figure",
  unconfirmed: ', unconfirmed',
  overridden: ', overridden by the bank',
};

function ruleText({ citation, id, value, mark = 'nbm' }: CitedRule): string {
  return id === undefined ? citation : `${citation} (${id} = ${value}${MARKS[mark] ?? ''})`;
}

function eventText({ seq, type, date, id, data }: CitedEvent): string {
  return `#${seq} ${date} ${type} ${id} ${JSON.stringify(data)}`;
}

function headline({ part, label, unit, value, date }: PartSummary, parentDate?: string): string {
  const amount = value === undefined ? 'unknown' : amountCells(value, unit).join(' ').trim();
  const day = parentDate === undefined || date === parentDate ? '' : ` on ${date}`;
  return `${part && `[${part}] `}${label}${day}: ${amount}`;
}

function remainder(shown: number, count: number, noun: string, how: string): string[] {
  return shown < count ? [`… ${counted(count - shown, `more ${noun}`)}: ${how}`] : [];
}

function workingLines(node: ExplainedPart, offset: number, page: number): string[] {
  const next = `${node.part && `--part ${node.part} `}--page ${page + 1}`;
  return [
    ...wrapped(`= ${node.formula}`),
    ...node.rules.map((rule) => `Rule: ${ruleText(rule)}`),
    ...(node.partCount === 0 ? node.gaps : []).map((gap) => `Gap: ${gap}`),
    ...node.events.map((event) => `Event ${eventText(event)}`),
    ...remainder(offset + node.events.length, node.eventCount, 'event', next),
    ...node.parts.flatMap((part) => [
      headline(part, node.date),
      ...('formula' in part ? indented(workingLines(part, 0, 1), 4) : []),
    ]),
    ...remainder(offset + node.parts.length, node.partCount, 'part', next),
  ];
}

export function explanationLines(explanation: Explanation, page: number): string[] {
  const { bank, key, date, revision, known, offset, storedValue, partCount } = explanation;
  const telling = revision === 0 ? 'running' : `revision ${revision}`;
  return [
    `${bank}, ${date}, ${telling}, as known at entry ${known}: ${key}`,
    ...(storedValue === undefined
      ? []
      : [`The snapshot holds ${storedValue}, as an earlier release calculated it.`]),
    '',
    headline(explanation),
    ...indented(workingLines(explanation, offset, page), 4),
    ...(partCount > 0 ? ['', 'Open a part with --part and its number.'] : []),
  ];
}
