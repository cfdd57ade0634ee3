import {
  type Report,
  REPORT_NAMES,
  type ReportListing,
  type ReportName,
  type ReportSource,
  type ReportTable,
} from '@veghe/api-contract';
import { type Language } from '@veghe/catalogue';
import { awaitingRestatement } from '@veghe/engine';
import { type DayRange } from '@veghe/figures';
import { type BankJournal } from '@veghe/journal';
import { type Day } from '@veghe/values';
import { CAPITAL } from './capital/capital';
import { CLASSIFICATION } from './classification';
import { type DayView } from './model/day-view';
import { type Definition } from './model/definition';
import { causesIn, type Table } from './model/tables';
import { rangeWords, say, type Words } from './model/words';
import { interestRates } from './rates/interest-rates';
import { RESERVES_FX, RESERVES_MDL } from './reserves/reserves';
import { closedDays, Shelf } from './shelf';
import { SUMMARY } from './summary';

const DEFINITIONS: Readonly<Record<ReportName, Definition>> = {
  summary: SUMMARY,
  'reserves-mdl': RESERVES_MDL,
  'reserves-fx': RESERVES_FX,
  capital: CAPITAL,
  classification: CLASSIFICATION,
  'interest-rates-weekly': interestRates('week'),
  'interest-rates-monthly': interestRates('month'),
};

const DISCLAIMER: Words = [
  "This is not the NBM's form or upload format, and it is not ready to file.",
  'Acesta nu este formularul sau formatul de transmitere al BNM și nu este gata de prezentare.',
];

const SUPERSEDED: Words = [
  'A later revision has replaced figures in this report.',
  'O revizie ulterioară a înlocuit cifre din acest raport.',
];

function restatementWarning(stale: DayRange): Words {
  const [en, ro] = rangeWords(stale);
  return [
    `Closed days await restatement (${en}). The next close may change this report.`,
    `Zile închise așteaptă recalcularea (${ro}). Următoarea închidere poate modifica acest raport.`,
  ];
}

export function listReports(): ReportListing[] {
  const both = ([en, ro]: Words): ReportListing['title'] => ({ en, ro });
  return REPORT_NAMES.map((name) => {
    const { title, description } = DEFINITIONS[name];
    return { name, title: both(title), description: both(description) };
  });
}

function sourceOf({ snapshot: { date, revision, journal, rulebook } }: DayView): ReportSource {
  return { date, revision, journal, rulebook };
}

function translated({ title, columns, rows, notes = [] }: Table, language: Language): ReportTable {
  return {
    title: say(title, language),
    columns: columns.map((column) => say(column, language)),
    rows: rows.map((row) => ({ ...row, label: say(row.label, language) })),
    notes: notes.map((note) => say(note, language)),
  };
}

export interface ReportRequest {
  readonly name: ReportName;
  readonly language: Language;
  readonly date?: Day;
  readonly revision?: number;
}

/** Lays out stored snapshots. It runs no projection and writes nothing. */
export function makeReport(bank: BankJournal, request: ReportRequest): Report {
  const { name, language } = request;
  const definition = DEFINITIONS[name];
  const closed = closedDays(bank);
  const date = request.date ?? definition.usualDay?.(closed) ?? closed.to;
  const stale = awaitingRestatement(bank.progress());
  const shelf = new Shelf(bank, date, request.revision);
  const content = definition.content(shelf.day, (day) => shelf.open(day));
  const warnings = [
    ...(stale !== undefined && stale.from <= date ? [restatementWarning(stale)] : []),
    ...(shelf.isSuperseded() ? [SUPERSEDED] : []),
    ...(content.warnings ?? []),
  ];
  const sections = content.sections.map((section) => ({
    name: say(section.name, language),
    tables: section.tables.map((table) => translated(table, language)),
  }));
  return {
    name,
    language,
    bank: bank.bank,
    ...sourceOf(shelf.day),
    title: say(definition.title, language),
    subtitle: say(content.subtitle, language),
    disclaimer: say(DISCLAIMER, language),
    warnings: warnings.map((warning) => say(warning, language)),
    sections,
    gaps: causesIn(sections.flatMap(({ tables }) => tables)),
    notices: [...new Set(shelf.views().flatMap((view) => view.notices()))],
    sources: shelf.views().map(sourceOf),
  };
}
