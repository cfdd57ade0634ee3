import { reservePeriodOf } from '@veghe/reserves';
import { addDays } from '@veghe/values';
import { ratiosTable } from './capital/adequacy';
import { fxPositions } from './capital/market';
import { differenceOf, NONE } from './model/cells';
import { type DayView, labelOf } from './model/day-view';
import { type Definition, type Earlier } from './model/definition';
import { filled, isFilled, line, type Table } from './model/tables';
import { dayWords, ITEM, phrase, rangeWords } from './model/words';
import { HOLDING, overview } from './reserves/overview';

const MOVEMENTS = [
  'tradingBook.totalAssets',
  'tradingBook.size',
  'tradingBook.share',
  'market.fx.overall',
  'market.requirement',
  'counterparty.exposure',
  'capital.totalExposure',
  'capital.ratio.total',
];

function alertsTable(day: DayView): Table {
  const alerts = day.alerts('*');
  return {
    title: ['Alerts', 'Alerte'],
    columns: [],
    rows: [],
    notes:
      alerts.length > 0
        ? alerts
        : [['No alert stood on this day.', 'Nu a existat nicio alertă în această zi.']],
  };
}

function reservesTable(day: DayView): Table {
  const { maintenance } = reservePeriodOf(day.snapshot);
  return overview(
    phrase`${['Required reserves', 'Rezerve obligatorii']}: ${rangeWords(maintenance)}`,
    ['MDL', 'USD', 'EUR'].map((currency) => ({ currency, day })),
    ['required', ...HOLDING, 'nextBase', 'remuneration'],
  );
}

function movementsTable(day: DayView, earlier: Earlier): Table {
  const { date } = day.snapshot;
  const dayBefore = addDays(date, -1);
  const before = earlier(dayBefore);
  const rows = MOVEMENTS.map((key) => {
    const [now, then] = [day.cell(key), before?.cell(key) ?? NONE];
    const isComparable = now.kind !== 'none' && then.kind !== 'none';
    // A cell's `figure` names a key of the report's own day.
    const unnamed = then.kind === 'none' ? then : { ...then, figure: undefined };
    return line(labelOf(key), now, unnamed, isComparable ? differenceOf(now, then) : NONE);
  });
  return {
    title: ['Against the day before, MDL', 'Față de ziua precedentă, MDL'],
    columns: [
      ITEM,
      dayWords(date),
      dayWords(dayBefore),
      ['Change (shares: points)', 'Modificare (cote: p.p.)'],
    ],
    rows: rows.filter(isFilled),
  };
}

export const SUMMARY: Definition = {
  title: ['Daily treasury summary', 'Sinteza zilnică a trezoreriei'],
  description: [
    'One page: alerts, reserves, FX positions, capital and the trading book',
    'O pagină: alerte, rezerve, poziții valutare, capital și portofoliul de tranzacționare',
  ],
  content: (day, earlier) => ({
    subtitle: [
      "At the day's close. Averages, fines and interest run until their period ends.",
      'La închiderea zilei. Mediile, amenzile și dobânzile curg până la sfârșitul perioadei lor.',
    ],
    sections: [
      {
        name: ['Summary', 'Sinteză'],
        tables: [
          alertsTable(day),
          ...filled([
            reservesTable(day),
            fxPositions(day, ['Open FX positions', 'Poziții valutare deschise']),
            ratiosTable(day, ['Capital', 'Capital']),
            movementsTable(day, earlier),
          ]),
        ],
      },
    ],
  }),
};
