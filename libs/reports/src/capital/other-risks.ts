import { type BusinessLine, BUSINESS_LINES } from '@veghe/rulebook';
import { type DayView } from '../model/day-view';
import { totalledGrid } from '../model/grid';
import {
  amounts,
  filled,
  isFilled,
  line,
  result,
  type Row,
  type Section,
  type Table,
} from '../model/tables';
import { ITEM, REQUIREMENT, type Words } from '../model/words';

const LINES: Readonly<Record<BusinessLine, Words>> = {
  'corporate-finance': ['Corporate finance', 'Finanțe corporative'],
  'trading-and-sales': ['Trading and sales', 'Tranzacționare și vânzări'],
  'payment-and-settlement': ['Payment and settlement', 'Plăți și decontări'],
  'commercial-banking': ['Commercial banking', 'Activitate bancară comercială'],
  'agency-services': ['Agency services', 'Servicii de agent'],
  'retail-banking': ['Retail banking', 'Activitate bancară de retail'],
  'retail-brokerage': ['Retail brokerage', 'Brokeraj de retail'],
  'asset-management': ['Asset management', 'Administrarea activelor'],
};

export function operationalSection(day: DayView): Section {
  const years = day.names(/^operational\..*\.(\d{4})$/).sort();
  const byYear = (label: Words, key: string): Row =>
    line(label, ...years.map((year) => day.cell(`operational.${key}.${year}`)));
  const indicators: Table = {
    title: ['Operational risk, MDL (COREP C 16.00)', 'Riscul operațional, MDL (COREP C 16.00)'],
    columns: [ITEM, ...years],
    rows: [
      byYear(['Relevant indicator', 'Indicatorul relevant'], 'indicator'),
      ...BUSINESS_LINES.map((name) => byYear(LINES[name], `line.${name}`)),
      result(
        byYear(
          ['Charge on all business lines', 'Cerința pentru toate liniile de activitate'],
          'charge',
        ),
      ),
    ].filter(isFilled),
  };
  const requirement = amounts(REQUIREMENT, [
    ...day.lines('operational.requirement').map(result),
    ...day.lines('capital.exposure.operational'),
  ]);
  return { name: ['Operational', 'Risc operațional'], tables: filled([indicators, requirement]) };
}

export function settlementSection(day: DayView): Section {
  const late = totalledGrid(day, {
    title: ['Settlement risk, MDL (COREP C 11.00)', 'Riscul de decontare, MDL (COREP C 11.00)'],
    rowHeading: ['Lateness band', 'Intervalul de întârziere'],
    rows: day.names(/^settlement\.band\.(\d+)\./),
    columns: [
      [
        ['Price differences', 'Diferențe de preț'],
        (band) => `settlement.band.${band}.priceDifference`,
      ],
      [REQUIREMENT, (band) => `settlement.band.${band}.requirement`, 'settlement.requirement'],
    ],
  });
  const free = amounts(
    ['Free deliveries', 'Tranzacții incomplete'],
    day.lines(...day.keys(/^settlement\.freeDeliveries\./)),
  );
  return { name: ['Settlement', 'Decontare'], tables: filled([late, free]) };
}
