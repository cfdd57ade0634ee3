import { type Day, eachDay } from '@veghe/values';
import { type DayView } from '../model/day-view';
import { type Earlier } from '../model/definition';
import { type Column, grid } from '../model/grid';
import { dayLine, filled, isFilled, type Row, type Section, type Table } from '../model/tables';
import { DAY, phrase, type Words } from '../model/words';

const TENORS = ['ON', '1W', '2W', '1M', '3M', '6M', '12M'];

/** No text rounds these rates, so they show every place that the snapshot has. */
const RATE_PLACES = 4;

function inFull(table: Table): Table {
  const rows = table.rows.filter(isFilled).map((row): Row => ({
    ...row,
    cells: row.cells.map((cell) =>
      cell.kind === 'number' && cell.unit === 'share' ? { ...cell, places: RATE_PLACES } : cell,
    ),
  }));
  return { ...table, rows };
}

/** Each day's rate of every tenor that the bank has, and the quotes that it was fixed from. */
function fixingTables(day: DayView, earlier: Earlier, from: Day): Table[] {
  const measures: Readonly<Record<string, Words>> = {
    rate: ['rates', 'rate'],
    quotes: ['number of quotes', 'numărul cotațiilor'],
  };
  return ['chibor', 'chibid'].flatMap((index) => {
    const tenors = TENORS.filter((tenor) => day.has(`${index}.${tenor}.rate`));
    if (tenors.length === 0) return [];
    const days = [...eachDay(from, day.snapshot.date)].flatMap((date) => earlier(date) ?? []);
    return Object.entries(measures).map(([measure, name]) => ({
      title: phrase`${index.toUpperCase()} (110/2013): ${name}`,
      columns: [DAY, ...tenors],
      rows: days.map((each) =>
        dayLine(
          each.snapshot.date,
          ...tenors.map((tenor) => each.cell(`${index}.${tenor}.${measure}`)),
        ),
      ),
    }));
  });
}

function floatingBonds(day: DayView): Table {
  const column = (heading: Words, figure: string): Column => [
    heading,
    (bond) => `floatingBond.${figure}.${bond}`,
  ];
  return grid(day, {
    title: [
      'Floating-rate government bonds (323/2008), for one bond of 100 MDL',
      'Obligațiuni de stat cu rată flotantă (323/2008), pentru o obligațiune de 100 MDL',
    ],
    rowHeading: ['Bond', 'Obligațiunea'],
    rows: day.names(/^floatingBond\.[^.]+\.(.+)/s),
    columns: [
      column(['Variable rate', 'Rata variabilă'], 'variableRate'),
      column(['Coupon rate', 'Rata cuponului'], 'couponRate'),
      column(['Next coupon rate', 'Rata cuponului următor'], 'nextCouponRate'),
      column(['Days to reset', 'Zile până la revizuire'], 'daysToReset'),
      column(['Coupon', 'Cupon'], 'coupon'),
      column(['Accrued', 'Dobânda acumulată'], 'accrued'),
      column(['Next payment', 'Plata următoare'], 'payment'),
      column(['Days to payment', 'Zile până la plată'], 'daysToPayment'),
    ],
  });
}

/** The sheets of the fixing and of floating-rate bonds, where the bank has them. */
export function benchmarkSections(day: DayView, earlier: Earlier, from: Day): Section[] {
  return [
    { name: 'CHIBOR', tables: filled(fixingTables(day, earlier, from).map(inFull)) },
    {
      name: ['Floating bonds', 'Obligațiuni flotante'] as const,
      tables: filled([inFull(floatingBonds(day))]),
    },
  ].filter(({ tables }) => tables.length > 0);
}
