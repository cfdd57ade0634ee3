import { NONE } from '../model/cells';
import { type DayView, labelOf, rowLabelOf } from '../model/day-view';
import { type Column, totalledGrid } from '../model/grid';
import {
  amounts,
  filled,
  heading,
  line,
  type Row,
  type Section,
  type Table,
  totalled,
} from '../model/tables';
import { type Text, TOTAL, type Words } from '../model/words';

const EXPOSURE: Words = ['Exposure value', 'Valoarea expunerii'];
const WEIGHTED: Words = ['Risk-weighted amount', 'Valoarea ponderată la risc'];
const WEIGHT: Words = ['Risk weight', 'Ponderea de risc'];
const COUNTERPARTY: Words = ['Counterparty', 'Contraparte'];

function classesOf(day: DayView): string[] {
  return day.names(/^credit\.class\.([^.]+)\./);
}

function classLabel(name: string): Words {
  return rowLabelOf(`credit.class.${name}.exposure`);
}

function byClass(day: DayView): Table {
  const column = (title: Words, figure: string, total?: string): Column => [
    title,
    (name) => `credit.class.${name}.${figure}`,
    total,
  ];
  return totalledGrid(day, {
    title: [
      'Credit risk by class, MDL (COREP C 07.00)',
      'Riscul de credit pe clase, MDL (COREP C 07.00)',
    ],
    rowHeading: ['Exposure class', 'Clasa de expuneri'],
    rows: classesOf(day),
    label: classLabel,
    whole: 'credit.exposure',
    columns: [
      column(['Original exposure', 'Expunerea inițială'], 'original'),
      column(['Of which off balance', 'Din care extrabilanțieră'], 'offBalance'),
      column(['Adjustments (−)', 'Ajustări (−)'], 'adjustments'),
      column(['Protection: outflow (−)', 'Protecție: ieșiri (−)'], 'outflow'),
      column(['Protection: inflow (+)', 'Protecție: intrări (+)'], 'inflow'),
      column(
        ['Exposure value, after conversion', 'Valoarea expunerii, după conversie'],
        'exposure',
        'credit.exposure',
      ),
      column(WEIGHTED, 'riskWeighted', 'credit.riskWeighted'),
    ],
  });
}

function byWeight(day: DayView): Table {
  const row = (label: Text, prefix: string): Row =>
    line(label, day.cell(`${prefix}.exposure`), day.cell(`${prefix}.riskWeighted`));
  const block = (label: Words, prefix: string): Row[] => {
    const weights = day.names(/^credit\.weight\.(\d+)\./);
    const parts = [
      ...weights.map((weight) => row(`${weight}%`, `${prefix}.weight.${weight}`)),
      row(['Other weights', 'Alte ponderi'], `${prefix}.weight.other`),
    ];
    return [heading(label), ...totalled(parts, row(TOTAL, prefix))];
  };
  return {
    title: [
      'Credit risk by weight, MDL (COREP C 07.00)',
      'Riscul de credit pe ponderi, MDL (COREP C 07.00)',
    ],
    columns: [WEIGHT, EXPOSURE, WEIGHTED],
    rows: [
      ...block(['All classes', 'Toate clasele'], 'credit'),
      ...classesOf(day).flatMap((name) => block(classLabel(name), `credit.class.${name}`)),
    ],
    notes: day.has('credit.sme.relief')
      ? [
          [
            'Risk-weighted amounts are after the SME factor.',
            'Valorile ponderate includ factorul ÎMM.',
          ],
        ]
      : [],
  };
}

function counterpartyTables(day: DayView): Table[] {
  const column = (title: Words, key: string, total?: string): Column => [
    title,
    (id) => `${key}.${id}`,
    total,
  ];
  const exposures = totalledGrid(day, {
    title: ['Counterparty risk, MDL', 'Riscul de contraparte, MDL'],
    rowHeading: COUNTERPARTY,
    rows: day.names(/^counterparty\.exposure\.(.+)/s),
    columns: [
      column(EXPOSURE, 'counterparty.exposure', 'counterparty.exposure'),
      column(WEIGHTED, 'counterparty.riskWeighted', 'counterparty.riskWeighted'),
    ],
  });
  const columns = [
    column(['Exposure, MDL', 'Expunerea, MDL'], 'cva.exposure'),
    column(['Maturity, years', 'Scadența, ani'], 'cva.maturity'),
    column(['Weight', 'Ponderea'], 'cva.weight'),
    column(
      ['Share of the requirement, MDL', 'Partea din cerință, MDL'],
      'cva.contribution',
      'cva.requirement',
    ),
  ];
  const cva = totalledGrid(
    day,
    {
      title: ['CVA risk (COREP C 25.00)', 'Riscul CVA (COREP C 25.00)'],
      rowHeading: COUNTERPARTY,
      rows: day.names(/^cva\.exposure\.(.+)/s),
      whole: 'cva.requirement',
      columns,
    },
    [line(labelOf('cva.indexHedges'), NONE, NONE, NONE, day.cell('cva.indexHedges'))],
  );
  return [exposures, cva];
}

export function creditSections(day: DayView): Section[] {
  const memoranda = amounts(
    ['Memorandum items', 'Elemente memorandum'],
    day.lines(
      ...day.keys(/^(credit\.(sme\.|ownFundsItems|ledgerDifference)|mitigation\.covered$)/),
    ),
  );
  return [
    { name: ['Credit by class', 'Credit pe clase'], tables: filled([byClass(day), memoranda]) },
    { name: ['Credit by weight', 'Credit pe ponderi'], tables: filled([byWeight(day)]) },
    {
      name: ['Counterparty and CVA', 'Contraparte și CVA'],
      tables: filled(counterpartyTables(day)),
    },
  ];
}
