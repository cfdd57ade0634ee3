import { type Report, type ReportCell, type ReportSource } from '@veghe/api-contract';
import { grouped, percent } from '@veghe/values';
import { valueOf } from '../model/cells';
import { dayWords, phrase, say, type Words } from '../model/words';

const GAP: Words = ['Gap', 'Lipsă'];
const DASH = '–';

/** Lines under a heading, after a report's tables. */
export interface Remarks {
  readonly title: string;
  readonly lines: readonly string[];
}

const MAX_CITED_CAUSES = 3;

/** A cell as people read it. A gap cites its causes by their numbers. */
export function cellText(cell: ReportCell, { language, gaps }: Report): string {
  if (cell.kind === 'none') return DASH;
  if (cell.kind === 'gap') {
    const cited = cell.causes
      .map((cause) => gaps.indexOf(cause) + 1)
      .sort((a, b) => a - b)
      .slice(0, MAX_CITED_CAUSES);
    const more = cell.causes.length > cited.length ? ', …' : '';
    return `${say(GAP, language)} [${cited.join(', ')}${more}]`;
  }
  const text = (cell.unit === 'share' ? percent : grouped)(valueOf(cell), cell.places);
  return language === 'en' ? text : text.replace(/[,.]/g, (mark) => (mark === ',' ? '.' : ','));
}

function sourceText({ date, revision, journal, rulebook }: ReportSource): Words {
  return phrase`${dayWords(date)}, ${[
    `revision ${revision}, rulebook ${rulebook}, entry ${journal.seq}, hash ${journal.hash}`,
    `revizia ${revision}, reguli ${rulebook}, poziția ${journal.seq}, hash ${journal.hash}`,
  ]}`;
}

/** Whose report it is, and of which day. */
export function identityOf({ bank, date, revision, language }: Report): string {
  const words = phrase`${['Bank', 'Banca']} ${bank} · ${dayWords(date)} · ${['revision', 'revizia']} ${String(revision)}`;
  return say(words, language);
}

export function gapRemarks({ gaps, language }: Report, causes = gaps): Remarks {
  const wanted = new Set(causes);
  return {
    title: say(['Gaps', 'Date lipsă'], language),
    lines: gaps.flatMap((cause, index) => (wanted.has(cause) ? [`[${index + 1}] ${cause}`] : [])),
  };
}

const LEGEND: Words = [
  'A dash means no position, or that the column does not apply. Each figure is rounded by itself, so a row read across may differ in its last digit.',
  'Liniuța înseamnă că nu există poziție sau că coloana nu se aplică. Fiecare cifră este rotunjită separat, deci pe orizontală pot apărea diferențe la ultima zecimală. Alertele, mențiunile și cauzele lipsurilor sunt în engleză, ca în instantanee.',
];

/** What follows the tables in every format. */
export function remarksOf(report: Report, sources = report.sources): Remarks[] {
  const { language } = report;
  return [
    gapRemarks(report),
    { title: say(['Notices', 'Mențiuni'], language), lines: report.notices },
    {
      title: say(
        [
          'Snapshots used, with their places in the journal',
          'Instantanee utilizate și pozițiile lor în jurnal',
        ],
        language,
      ),
      lines: sources.map((source) => say(sourceText(source), language)),
    },
    { title: say(['Legend', 'Legendă'], language), lines: [say(LEGEND, language)] },
  ].filter(({ lines }) => lines.length > 0);
}
