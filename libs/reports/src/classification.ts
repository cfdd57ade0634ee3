import { type DayView, rowLabelOf } from './model/day-view';
import { type Definition } from './model/definition';
import { type Column, totalledGrid } from './model/grid';
import { amounts, filled, type Section } from './model/tables';
import { type Words } from './model/words';

const TITLE: Words = [
  'Classification of assets and commitments',
  'Clasificarea activelor și angajamentelor',
];

function column(heading: Words, figure: string): Column {
  return [
    heading,
    (category) => `classification.${category}.${figure}`,
    `classification.${figure}`,
  ];
}

export function classificationSection(day: DayView): Section {
  const categories = totalledGrid(day, {
    title: ['Classification by category, MDL', 'Clasificarea pe categorii, MDL'],
    whole: 'classification.provision',
    rowHeading: ['Category', 'Categoria'],
    rows: day.names(/^classification\.([^.]+)\./),
    label: (category) => rowLabelOf(`classification.${category}.amount`),
    columns: [
      column(['Gross amount', 'Valoarea brută'], 'gross'),
      column(['Classified amount', 'Valoarea clasificată'], 'amount'),
      column(['Calculated provision', 'Reduceri calculate'], 'provision'),
      column(['IFRS allowance', 'Reduceri conform SIRF'], 'allowance'),
    ],
  });
  const results = day.lines('classification.nonPerforming', 'classification.shortfall');
  return {
    name: ['Classification', 'Clasificare'],
    tables: filled([categories, amounts(['Results', 'Rezultate'], results)]),
  };
}

export const CLASSIFICATION: Definition = {
  title: TITLE,
  description: [
    'Assets by category, with provisions against IFRS allowances',
    'Activele pe categorii, cu reducerile calculate și cele conform SIRF',
  ],
  content: (day) => ({
    subtitle: ['Regulation 231/2011.', 'Regulamentul 231/2011.'],
    sections: [classificationSection(day)],
  }),
};
