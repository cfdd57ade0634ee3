import type { BreachNotice } from '@veghe/api-contract';
import { type Snapshot } from '@veghe/figures';
import { type Day, type Decimal, grouped, parseDecimal, dotted } from '@veghe/values';
import { clipped, oneLine } from './message';

export const BREACH_KIND = 'trading-book.breach';

const TO_FILL_IN = '[de completat]';

/** As many as a snapshot holds: 6.004% must not read as 6.00%. */
const PERCENT_PLACES = 4;

function inRomanian(value: Decimal, places?: number): string {
  return grouped(value, places).replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
}

function lei(text: string | undefined): string {
  return text === undefined ? TO_FILL_IN : `${inRomanian(parseDecimal(text))} lei`;
}

function percentage(text: string | undefined): string {
  if (text === undefined) return TO_FILL_IN;
  return `${inRomanian(parseDecimal(text).times(100), PERCENT_PLACES)} %`;
}

function figureLines(day: Snapshot | undefined): string[] {
  if (day === undefined) return [`Valorile, determinate potrivit punctului 136: ${TO_FILL_IN}`];
  const { figures, revision, journal } = day;
  const when = revision === 0 ? 'la momentul calculului' : 'la sfârșitul zilei';
  const source =
    revision === 0 ? 'date provizorii, zi neînchisă' : `zi închisă, revizia ${revision}`;
  return [
    'Valorile, determinate potrivit punctului 136:',
    `- ponderea maximă în cursul zilei: ${percentage(figures['tradingBook.peakShare'])};`,
    `- volumul operațiunilor ${when}: ${lei(figures['tradingBook.size'])};`,
    `- totalul activelor: ${lei(figures['tradingBook.totalAssets'])};`,
    `- ponderea ${when}: ${percentage(figures['tradingBook.share'])}.`,
    `Sursa: ${source}, până la înregistrarea nr. ${journal.seq} din jurnal.`,
  ];
}

export function hasBreach({ alerts }: Snapshot): boolean {
  return alerts.some(({ kind }) => kind === BREACH_KIND);
}

/**
 * Drafts the written notice that 109/2018, item 137 requires. The item prescribes no form.
 * Without the day's figures, it leaves room for them. The 6% here quotes item 135, and enters no calculation.
 */
export function draftBreachNotice(date: Day, day?: Snapshot, bankName?: string): BreachNotice {
  const bank = bankName === undefined ? '[denumirea băncii]' : clipped(oneLine(bankName), 120);
  const subject = `Notificare privind depășirea pragului de 6 % din totalul activelor la ${dotted(date)}`;
  const lines = [
    'PROIECT. A se verifica, completa și semna înainte de expediere.',
    '',
    'Către: Banca Națională a Moldovei',
    `De la: ${bank}`,
    `Nr. ${TO_FILL_IN} din ${TO_FILL_IN}`,
    '',
    subject,
    '',
    `În temeiul punctului 137 din Regulamentul cu privire la fondurile proprii ale băncilor și cerințele de capital, aprobat prin Hotărârea Băncii Naționale a Moldovei nr. 109 din 24.05.2018, vă notificăm că la data de ${dotted(date)} banca nu a îndeplinit condiția de la punctul 135, subpunctul 2): volumul operațiunilor bilanțiere și extrabilanțiere legate de portofoliul de tranzacționare a depășit 6 % din totalul activelor.`,
    '',
    ...figureLines(day),
    '',
    `Cauzele depășirii: ${TO_FILL_IN}`,
    `Măsurile luate și termenul de revenire sub prag: ${TO_FILL_IN}`,
    '',
    'Cu respect,',
    '[numele, funcția și semnătura persoanei împuternicite]',
  ];
  return { date, subject, text: lines.join('\n') };
}
