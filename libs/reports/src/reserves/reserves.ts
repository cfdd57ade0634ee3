import { type DayRange } from '@veghe/figures';
import { type ReservePeriod, reservePeriodOf } from '@veghe/reserves';
import { Refusal } from '@veghe/values';
import { type Definition, ifUnfinished } from '../model/definition';
import { type Section, type Table } from '../model/tables';
import { phrase, rangeWords, type Words } from '../model/words';
import { averagedTable, type DailyColumn, dailyTable, type Days, type Reserve } from './days';
import { HOLDING, LABELS, overview, type ReserveFigure } from './overview';

/** One of the two reports that both regulations ask for. */
interface Side extends Pick<Definition, 'title' | 'description'> {
  readonly currencies: readonly string[];
  readonly convertedFunds: Words;
  readonly items: Readonly<Record<'355/2017' | '85/2004', string>>;
}

const ON_THE_AVERAGE: Words = [
  "Each day of a calendar month earns on its period's average, so its interest is provisional until that period ends.",
  'Fiecare zi a lunii calendaristice este remunerată la media perioadei sale, deci dobânda este provizorie până la sfârșitul acelei perioade.',
];

/** Whether it is held as a mean of the Loro account, and not as a level on each day. */
function isAveraged({ currency }: Reserve, { isBlocked }: ReservePeriod): boolean {
  return currency === 'MDL' && !isBlocked;
}

function requirementSection(
  reserves: readonly Reserve[],
  period: ReservePeriod,
  alerts: readonly Words[],
): Section {
  const requirement = overview(
    phrase`${['Requirement, on the funds of', 'Cerința, din mijloacele atrase în']} ${rangeWords(period.observance)}`,
    reserves,
    ['base', 'ratio', 'exemptShare', 'required'],
  );
  const holding = overview(
    phrase`${['Reserves held in', 'Rezerve menținute în']} ${rangeWords(period.maintenance)}`,
    reserves,
    [...HOLDING, 'failedPeriods'],
  );
  const remuneration = overview(['Remuneration', 'Remunerare'], reserves, [
    'remunerated',
    'remuneration',
    'remunerationInMdl',
    'lastMonthRemuneration',
    'lastMonthRemunerationInMdl',
  ]);
  return {
    name: ['Requirement', 'Cerința'],
    tables: [
      requirement,
      { ...holding, notes: alerts },
      {
        ...remuneration,
        notes: reserves.some((each) => isAveraged(each, period)) ? [ON_THE_AVERAGE] : [],
      },
    ],
  };
}

function fundsTable(reserve: Reserve, side: Side, period: DayRange, mean: ReserveFigure): Table {
  const columns: DailyColumn[] = [
    [phrase`${['Attracted in', 'Atrase în']} ${reserve.currency}`, 'dailyBase.own'],
    [side.convertedFunds, 'dailyBase.converted'],
    [['Total in the base', 'Total în baza de calcul'], 'dailyBase'],
    [['Outside the base, at the 0% ratio', 'În afara bazei, cu norma de 0%'], 'zeroRateFunds'],
  ];
  const days: Days = { title: ['Funds attracted', 'Mijloace atrase'], period, columns };
  return averagedTable(reserve, days, 'dailyBase', mean);
}

function heldTable(reserve: Reserve, period: ReservePeriod): Table {
  const { maintenance } = period;
  const daysOf = (...figures: readonly ReserveFigure[]): Days => ({
    title: ['Reserves held', 'Rezerve menținute'],
    period: maintenance,
    columns: figures.map((figure) => [LABELS[figure], figure]),
  });
  const interest = ['remunerated', 'remuneration'] as const;
  if (!isAveraged(reserve, period)) {
    const hasOverlap = reserve
      .earlier(maintenance.from)
      ?.has(`reserves.${reserve.currency}.transitionDeficit`);
    const overlap = hasOverlap ? (['transitionDeficit'] as const) : [];
    return dailyTable(
      reserve,
      daysOf('required', 'held', 'excess', 'deficit', ...overlap, 'dailyFine', ...interest),
    );
  }
  const days = daysOf('required', 'held', 'averageHeld', 'neededDaily', ...interest);
  return { ...dailyTable(reserve, days), notes: [ON_THE_AVERAGE] };
}

function definitionOf(side: Side): Definition {
  const content: Definition['content'] = (day, earlier) => {
    const { date } = day.snapshot;
    const period = reservePeriodOf(day.snapshot);
    const { regime, observance, maintenance, nextObservance } = period;
    if (regime === '5/08') {
      throw new Refusal(
        `The reserve reports follow 355/2017 and 85/2004, but the reserves of ${date} are under 5/08. The summary shows them.`,
      );
    }
    const reserves = side.currencies.map((currency): Reserve => ({ currency, day, earlier }));
    const each = (name: Words, table: (reserve: Reserve) => Table): Section => ({
      name,
      tables: reserves.map(table),
    });
    const nextBase = (reserve: Reserve): Table =>
      fundsTable(reserve, side, nextObservance, 'nextBase');
    return {
      subtitle: phrase`${['Regulation', 'Regulamentul']} ${regime}, ${['item', 'pct.']} ${side.items[regime]}. ${['Observance', 'Perioada de observare']}: ${rangeWords(observance)}. ${['Maintenance', 'Perioada de menținere']}: ${rangeWords(maintenance)}.`,
      warnings: ifUnfinished(day, maintenance, [
        "The reserves held, any fine, the interest and the next period's base are not final.",
        'Rezervele menținute, amenda, dobânda și baza perioadei următoare nu sunt definitive.',
      ]),
      sections: [
        requirementSection(reserves, period, day.alerts('reserve.*', side.currencies)),
        each(['Base', 'Baza de calcul'], (reserve) =>
          fundsTable(reserve, side, observance, 'base'),
        ),
        each(['Held', 'Menținere'], (reserve) => heldTable(reserve, period)),
        // In February 2018 a week of funds belonged to no base.
        ...(nextObservance.from <= date ? [each(['Next base', 'Baza următoare'], nextBase)] : []),
      ],
    };
  };
  return { title: side.title, description: side.description, content };
}

export const RESERVES_MDL = definitionOf({
  title: [
    'Funds attracted and required reserves in MDL',
    'Mijloace atrase și rezerve obligatorii în MDL',
  ],
  description: [
    'Reserves on funds in MDL and non-convertible currencies, day by day',
    'Rezervele din mijloacele în MDL și în valute neconvertibile, pe zile',
  ],
  currencies: ['MDL'],
  convertedFunds: ['In non-convertible currencies', 'În valute neconvertibile'],
  items: { '355/2017': '40(1)', '85/2004': '27(a)' },
});

export const RESERVES_FX = definitionOf({
  title: [
    'Funds attracted and required reserves in USD and EUR',
    'Mijloace atrase și rezerve obligatorii în USD și EUR',
  ],
  description: [
    'Reserves on funds in freely convertible currencies, day by day',
    'Rezervele din mijloacele în valute liber convertibile, pe zile',
  ],
  currencies: ['USD', 'EUR'],
  convertedFunds: ['In other convertible currencies', 'În alte valute convertibile'],
  items: { '355/2017': '40(2)', '85/2004': '27(b)' },
});
