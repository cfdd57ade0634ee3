import { type Cell, orGapOf } from '../model/cells';
import { type DayView } from '../model/day-view';
import {
  amounts,
  filled,
  isFilled,
  line,
  result,
  type Row,
  type Section,
  type Table,
  totalled,
} from '../model/tables';
import { ITEM, type Text, TOTAL, type Words } from '../model/words';
import { isBefore2018 } from './own-funds';

/** The figure `key` at each level of capital. At the last, some keys have no suffix. */
function byLevel(day: DayView, label: Text, key: string): Row {
  const total = day.cell(day.has(`${key}.total`) ? `${key}.total` : key);
  const at = (level: string): Cell => {
    const cell = day.cell(`${key}.${level}`);
    return isBefore2018(day) ? cell : orGapOf(total, cell);
  };
  return line(label, at('cet1'), at('tier1'), total);
}

export function ratiosTable(day: DayView, title: Words): Table {
  return {
    title,
    columns: [ITEM, ['CET1', 'Nivel 1 de bază'], ['Tier 1', 'Nivel 1'], TOTAL],
    rows: [
      byLevel(day, ['Own funds, MDL', 'Fonduri proprii, MDL'], 'ownFunds'),
      byLevel(
        day,
        ['Required at the minimum ratio, MDL', 'Cerința la rata minimă, MDL'],
        'capital.requirement',
      ),
      byLevel(
        day,
        ['Surplus (+) or deficit (−), MDL', 'Excedent (+) sau deficit (−), MDL'],
        'capital.surplus',
      ),
      result(byLevel(day, ['Capital ratio', 'Rata fondurilor proprii'], 'capital.ratio')),
      byLevel(day, ['Minimum ratio', 'Rata minimă'], 'capital.minimum'),
      byLevel(day, ['Supervisory add-on', 'Cerința suplimentară de supraveghere'], 'capital.addOn'),
      byLevel(
        day,
        ['Required with add-on and buffers', 'Rata cerută cu supliment și amortizoare'],
        'capital.overall',
      ),
    ].filter(isFilled),
  };
}

export function ratiosSection(day: DayView): Section {
  const title: Words = isBefore2018(day)
    ? ['Capital adequacy', 'Suficiența capitalului']
    : ['Capital ratios (COREP C 03.00)', 'Ratele fondurilor proprii (COREP C 03.00)'];
  const buffers: Table = {
    title: ['Buffers and distributions', 'Amortizoare și distribuiri'],
    columns: [ITEM, ['Rate, or MDL', 'Rata sau MDL']],
    rows: day.lines(...day.keys(/^capital\.(buffer\.|distribution\.|at1WriteDown)/)),
  };
  return {
    name: ['Ratios', 'Rate'],
    tables: filled([{ ...ratiosTable(day, title), notes: day.alerts('capital.*') }, buffers]),
  };
}

const SMALL_BOOK: Words = [
  '(−) Not charged to a small trading book',
  '(−) Neaplicat unui portofoliu de tranzacționare mic',
];

function marketRows(day: DayView): Row[] {
  const position = day.line('market.position.requirement');
  const positionParts = day.lines(
    ...day.keys(/^market\.(debt|equity)\.(general|specific)$/),
    ...day.keys(/^market\.(correlation|funds)\.requirement$/),
  );
  const others = day.lines(...day.keys(/^market\.(fx|commodity|options)\.requirement$/));
  return [
    ...totalled(positionParts, position),
    ...totalled([position, ...others], day.line('market.requirement'), SMALL_BOOK),
  ];
}

function requirementTables(day: DayView): Table[] {
  const exposure = day.line('capital.totalExposure');
  if (isBefore2018(day)) {
    const assets = day.lines(...day.keys(/^capital\.assetsAtWeight\./));
    return [
      amounts(['Risk-weighted assets', 'Active ponderate la risc'], [...assets, result(exposure)]),
    ];
  }
  return [
    amounts(
      ['Risk exposure amounts (COREP C 02.00)', 'Cuantumul expunerii la risc (COREP C 02.00)'],
      totalled(day.lines(...day.keys(/^capital\.exposure\./)), exposure),
    ),
    amounts(['Requirement for market risk', 'Cerința pentru riscul de piață'], marketRows(day)),
    amounts(
      ['Other requirements', 'Alte cerințe'],
      day.lines('operational.requirement', 'cva.requirement', 'settlement.requirement'),
    ),
  ];
}

export function requirementsSection(day: DayView): Section {
  return { name: ['Requirements', 'Cerințe'], tables: filled(requirementTables(day)) };
}
