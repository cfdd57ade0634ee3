import { GOLD } from '@veghe/values';
import { type Cell, NONE } from '../model/cells';
import { type DayView } from '../model/day-view';
import { type Column, totalledGrid } from '../model/grid';
import {
  amounts,
  filled,
  line,
  result,
  type Row,
  type Section,
  type Table,
  totalled,
} from '../model/tables';
import { CURRENCY, LONG, REQUIREMENT, SHORT, type Words } from '../model/words';

export function equitySection(day: DayView): Section {
  const markets = totalledGrid(day, {
    title: [
      'Equities by market, MDL (COREP C 21.00)',
      'Titluri de capital pe piețe, MDL (COREP C 21.00)',
    ],
    rowHeading: ['Market', 'Piața'],
    whole: 'market.equity.gross',
    rows: day.names(/^market\.equity\.long\.(.+)/s),
    columns: [
      [LONG, (market) => `market.equity.long.${market}`],
      [SHORT, (market) => `market.equity.short.${market}`],
    ],
  });
  const requirements = amounts(
    ['Equities and funds', 'Titluri de capital și OPC'],
    [
      ...day.lines(...day.keys(/^market\.(equity\.(gross|net|diversified)|funds\.position)$/)),
      ...day
        .lines('market.equity.general', 'market.equity.specific', 'market.funds.requirement')
        .map(result),
    ],
  );
  return { name: ['Equity', 'Titluri de capital'], tables: filled([markets, requirements]) };
}

/** Each currency's open position and both sides, against the limits. */
export function fxPositions(day: DayView, title: Words): Table {
  const cell = (figure: string): Cell => day.cell(`market.fx.${figure}`);
  const currencies = day.names(/^market\.fx\.position\.(.+)/).map((currency) => {
    const limit = currency === GOLD ? NONE : cell('limit.currency');
    return line(currency, cell(`position.${currency}`), cell(`share.${currency}`), limit);
  });
  const side = (label: Words, name: string): Row =>
    result(line(label, cell(name), cell(`${name}Share`), cell(`limit.${name}`)));
  return {
    title,
    columns: [
      CURRENCY,
      ['Position, MDL', 'Poziția, MDL'],
      ['Share of own funds', 'Din fondurile proprii'],
      ["The bank's limit", 'Limita băncii'],
    ],
    rows: [
      ...currencies,
      side(['Long positions, without gold', 'Poziții lungi, fără aur'], 'long'),
      side(['Short positions, without gold', 'Poziții scurte, fără aur'], 'short'),
    ],
  };
}

export function fxSection(day: DayView): Section {
  const positions = fxPositions(day, [
    'Foreign exchange risk (COREP C 22.00)',
    'Riscul valutar (COREP C 22.00)',
  ]);
  const requirement = amounts(REQUIREMENT, [
    ...day.lines('market.fx.overall', 'market.fx.matched', 'market.fx.matchedCharge'),
    result(day.line('market.fx.requirement')),
  ]);
  return {
    name: ['FX', 'Risc valutar'],
    tables: filled([{ ...positions, notes: day.alerts('fx.*') }, requirement]),
  };
}

export function commoditySection(day: DayView): Section {
  const column = (heading: Words, figure: string, total?: string): Column => [
    heading,
    (commodity) => `market.commodity.${figure}.${commodity}`,
    total,
  ];
  const commodities = totalledGrid(day, {
    title: ['Commodities, MDL (COREP C 23.00)', 'Mărfuri, MDL (COREP C 23.00)'],
    rowHeading: ['Commodity', 'Marfa'],
    whole: 'market.commodity.requirement',
    rows: day.names(/^market\.commodity\.charge\.(.+)/s),
    columns: [
      column(LONG, 'long'),
      column(SHORT, 'short'),
      column(['Matched', 'Puse în corespondență'], 'matched'),
      column(['Carried × bands', 'Reportate × benzi'], 'carried'),
      column(['Unmatched', 'Fără corespondență'], 'unmatched'),
      column(REQUIREMENT, 'charge', 'market.commodity.requirement'),
    ],
  });
  return { name: ['Commodities', 'Mărfuri'], tables: filled([commodities]) };
}

export function optionSection(day: DayView): Section {
  const rows = day.names(/^market\.options\.([^.]+)\.requirement$/).flatMap((underlying) => {
    const total = `market.options.${underlying}.requirement`;
    const parts = day.keys(new RegExp(`^market\\.options\\.${underlying}\\.(?!requirement)`));
    return totalled(day.lines(...parts), day.line(total));
  });
  const all = day.lines('market.options.requirement').map(result);
  const title: Words = ['Options: risks other than delta', 'Opțiuni: alte riscuri decât delta'];
  return {
    name: ['Options', 'Opțiuni'],
    tables: rows.length > 0 ? [amounts(title, [...rows, ...all])] : [],
  };
}
