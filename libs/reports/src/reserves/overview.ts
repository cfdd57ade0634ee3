import { isFilled, line, result, type Row, type Table } from '../model/tables';
import { ITEM, type Words } from '../model/words';
import { cellOf, type Reserve } from './days';

/** The catalogue's labels name a currency and say "today". These head a row of several. */
export const LABELS = {
  base: ['Calculation base', 'Baza de calcul'],
  ratio: ['Reserve ratio', 'Norma rezervelor obligatorii'],
  exemptShare: ['Share of the requirement waived', 'Cota scutită din rezerve'],
  required: ['Required reserve', 'Rezerve obligatorii'],
  held: ["Held at the day's close", 'Sold la sfârșitul zilei'],
  averageHeld: ['Average held so far', 'Sold mediu menținut până la zi'],
  projectedAverage: ['Average if the balance stays', 'Sold mediu dacă soldul se păstrează'],
  neededDaily: ['To hold on each remaining day', 'De menținut în fiecare zi rămasă'],
  excess: ['Excess', 'Excedent'],
  deficit: ['Deficit', 'Deficit'],
  transitionDeficit: ['Deficit under 85/2004', 'Deficit conform 85/2004'],
  dailyFine: ["The day's fine", 'Amenda zilei'],
  fine: ['Fine for the period, in MDL', 'Amenda perioadei, în MDL'],
  failedPeriods: ['Periods in a row with a deficit', 'Perioade consecutive cu deficit'],
  nextBase: ["Next period's base so far", 'Baza perioadei următoare, până la zi'],
  remunerated: ['Reserve that earns interest', 'Rezerve remunerate'],
  remuneration: ['Interest, month to date', 'Dobânda de la începutul lunii'],
  remunerationInMdl: ['Interest, month to date, in MDL', 'Dobânda de la începutul lunii, în MDL'],
  lastMonthRemuneration: ['Interest for last month', 'Dobânda lunii precedente'],
  lastMonthRemunerationInMdl: [
    'Interest for last month, in MDL',
    'Dobânda lunii precedente, în MDL',
  ],
} as const satisfies Record<string, Words>;

export type ReserveFigure = keyof typeof LABELS;

/** How the reserve held stands against the requirement. */
export const HOLDING: readonly ReserveFigure[] = [
  'held',
  'averageHeld',
  'projectedAverage',
  'neededDaily',
  'excess',
  'deficit',
  'transitionDeficit',
  'fine',
];

/** A row for each of these figures that exists, and a column for each currency. */
export function overview(
  title: Words,
  reserves: readonly Omit<Reserve, 'earlier'>[],
  figures: readonly ReserveFigure[],
): Table {
  const rowOf = (figure: ReserveFigure): Row => {
    const row = line(LABELS[figure], ...reserves.map((reserve) => cellOf(reserve, figure)));
    return figure === 'required' ? result(row) : row;
  };
  return {
    title,
    columns: [ITEM, ...reserves.map(({ currency }) => currency)],
    rows: figures.map(rowOf).filter(isFilled),
  };
}
