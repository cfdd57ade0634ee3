import { type FigureDescription } from './description';

type Words = Pick<FigureDescription, 'en' | 'ro'>;
type Measure = Pick<FigureDescription, 'unit'> & Words;

const PERIODS: Readonly<Record<string, Words>> = {
  week: { en: 'week', ro: 'săptămână' },
  month: { en: 'month', ro: 'lună' },
};

const volume: Measure = { unit: 'MDL', en: 'Volume', ro: 'Volum' };
const rate: Measure = { unit: 'share', en: 'Average rate', ro: 'Rata medie' };

/** One description for each period and measure of an interest-rate report. */
function report(
  name: string,
  title: Words,
  row: string,
  measures: Readonly<Record<string, Measure>>,
): FigureDescription[] {
  const listed = row.replaceAll('.', ', ');
  return Object.entries(PERIODS).flatMap(([period, span]) =>
    Object.entries(measures).map(([measure, { unit, en, ro }]) => ({
      key: `interestRates.${period}.${name}.${row}.${measure}`,
      unit,
      en: `${en}, ${title.en}, ${span.en}: ${listed}`,
      ro: `${ro}, ${title.ro}, ${span.ro}: ${listed}`,
    })),
  );
}

function fixing(index: string): FigureDescription[] {
  const name = `${index.toUpperCase()} {tenor}`;
  return [
    { key: `${index}.{tenor}.rate`, unit: 'share', en: name, ro: name },
    {
      key: `${index}.{tenor}.quotes`,
      unit: 'count',
      en: `Quotes for ${name}`,
      ro: `Cotații pentru ${name}`,
    },
  ];
}

function bond(
  name: string,
  unit: FigureDescription['unit'],
  en: string,
  ro: string,
): FigureDescription {
  return {
    key: `floatingBond.${name}.{instrument}`,
    unit,
    en: `${en}, {instrument}`,
    ro: `${ro}, {instrument}`,
  };
}

const CLIENT_ROW = '{product}.{denomination}.{sector}.{term}';

export const STATISTICS_FIGURES: readonly FigureDescription[] = [
  ...report(
    'interbank',
    { en: 'between banks', ro: 'tranzacții interbancare' },
    '{product}.{denomination}.{term}',
    { volume, rate },
  ),
  ...report('new', { en: 'new business', ro: 'contracte noi' }, CLIENT_ROW, {
    volume,
    nominalRate: { unit: 'share', en: 'Average nominal rate', ro: 'Rata nominală medie' },
    effectiveRate: { unit: 'share', en: 'Average effective rate', ro: 'Rata efectivă medie' },
  }),
  ...report('outstanding', { en: 'outstanding', ro: 'solduri' }, CLIENT_ROW, { volume, rate }),
  ...fixing('chibor'),
  ...fixing('chibid'),
  bond('variableRate', 'share', 'Variable rate', 'Rata variabilă'),
  bond('couponRate', 'share', 'Coupon rate', 'Rata cuponului'),
  bond('coupon', 'number', 'Coupon for one bond', 'Cuponul unei obligațiuni'),
  bond('accrued', 'number', 'Interest accrued on one bond', 'Dobânda acumulată la o obligațiune'),
  bond('daysToReset', 'count', 'Days to the next reset', 'Zile până la revizuirea ratei'),
  bond('nextCouponRate', 'share', 'Next coupon rate', 'Rata cuponului următor'),
  bond('payment', 'number', 'Next payment on one bond', 'Plata următoare pentru o obligațiune'),
  bond('daysToPayment', 'count', 'Days to the next payment', 'Zile până la plata următoare'),
];
