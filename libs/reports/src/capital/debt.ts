import { type DayView, labelOf } from '../model/day-view';
import { type Column, totalledGrid } from '../model/grid';
import { amounts, filled, result, type Section, type Table } from '../model/tables';
import { CURRENCY, LONG, phrase, SHORT, type Words } from '../model/words';

const SPECIFIC: Words = ['Specific risk', 'Risc specific'];

/** The catalogue's label of a category's long side, without the side and the currency. */
function categoryLabel(key: string): Words {
  const [en, ro] = labelOf(key);
  return [en.replace(/,[^,]*$/, ''), ro.replace(/,[^,]*$/, '')];
}

function currencyTables(day: DayView, currency: string): Table[] {
  const prefix = `market.debt.${currency}`;
  const under = (rest: string): RegExp => new RegExp(`^market\\.debt\\.${currency}\\.${rest}`);
  const sides = (part: string): Column[] => [
    [LONG, (row) => `${prefix}.${part}.${row}.long`],
    [SHORT, (row) => `${prefix}.${part}.${row}.short`],
  ];
  const numbered = (part: string, rowHeading: Words, title: Words): Table =>
    totalledGrid(day, {
      title: phrase`${currency}: ${title}`,
      rowHeading,
      rows: day.names(under(`${part}\\.(\\d+)\\.`)),
      columns: sides(part),
      whole: `${prefix}.general`,
    });
  return [
    numbered('band', ['Band', 'Banda'], ['positions by band, in MDL', 'poziții pe benzi, în MDL']),
    numbered(
      'zone',
      ['Zone', 'Zona'],
      ['weighted positions by zone, in MDL', 'poziții ponderate pe zone, în MDL'],
    ),
    amounts(phrase`${currency}: ${['general risk', 'risc general']}`, [
      ...day.lines(...day.keys(under('(un)?matched'))),
      result(day.line(`${prefix}.general`)),
    ]),
    totalledGrid(day, {
      title: phrase`${currency}: ${['specific risk, in MDL', 'risc specific, în MDL']}`,
      rowHeading: ['Category', 'Categoria'],
      rows: day.names(under('category\\.([^.]+)\\.')),
      whole: `${prefix}.specific`,
      label: (category) => categoryLabel(`${prefix}.category.${category}.long`),
      columns: [
        ...sides('category'),
        [SPECIFIC, (category) => `${prefix}.category.${category}.specific`, `${prefix}.specific`],
      ],
    }),
  ];
}

export function debtSection(day: DayView): Section {
  const currencies = day.names(/^market\.debt\.([A-Z]{3})\.general$/);
  const requirements = totalledGrid(day, {
    title: [
      'Traded debt, MDL (COREP C 18.00)',
      'Titluri de creanță tranzacționate, MDL (COREP C 18.00)',
    ],
    rowHeading: CURRENCY,
    rows: currencies,
    columns: [
      [
        ['General risk', 'Risc general'],
        (each) => `market.debt.${each}.general`,
        'market.debt.general',
      ],
      [SPECIFIC, (each) => `market.debt.${each}.specific`, 'market.debt.specific'],
    ],
  });
  const correlation = amounts(
    ['Correlation portfolio', 'Portofoliul de corelație'],
    day.lines(...day.keys(/^market\.correlation\./)),
  );
  return {
    name: ['Debt', 'Titluri de creanță'],
    tables: filled([
      requirements,
      ...currencies.flatMap((each) => currencyTables(day, each)),
      correlation,
    ]),
  };
}
