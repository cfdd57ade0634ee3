import type { Comparison } from '@veghe/api-contract';
import { type ReactNode, useState } from 'react';
import { Chart } from '../../charts/chart';
import { Amount, NoFigure } from '../../figures/value';
import { useLocale } from '../../text/locale';
import { Choice } from '../../ui/form';
import { Panel } from '../../ui/panel';
import { type Row, Table } from '../../ui/table';

type Outcome = Comparison['actual'];

interface Props {
  readonly comparison: Comparison;
}

const RUNS = ['actual', 'tested'] as const;

function Outcomes({ comparison: { actual, tested } }: Props): ReactNode {
  const { t, named, format } = useLocale();
  const row = (label: string, cell: (outcome: Outcome) => ReactNode): Row => ({
    key: label,
    cells: [label, cell(actual), cell(tested)],
  });
  const heading = (label: string): Row => ({ key: label, kind: 'heading', cells: [label] });
  const rows = [
    row(t('fines'), ({ fines }) => <Amount value={fines} unit="MDL" />),
    row(t('lowestSurplus'), ({ lowestSurplus: lowest }) => (
      <>
        <Amount value={lowest?.amount} unit="MDL" />
        {lowest && <p className="hint">{format.day(lowest.date)}</p>}
      </>
    )),
    row(t('daysWithGaps'), ({ daysWithGaps }) => format.count(daysWithGaps)),
    heading(t('daysInBreach')),
    ...Object.keys(actual.daysInBreach).map((kind) =>
      row(named('alert', kind), ({ daysInBreach, daysUnknown }) => (
        <>
          {daysInBreach[kind]}
          {Boolean(daysUnknown[kind]) && (
            <p className="gap">{t('daysUnknown', { count: String(daysUnknown[kind]) })}</p>
          )}
        </>
      )),
    ),
    heading(t('idleReserves')),
    ...Object.keys({ ...actual.idleReserves, ...tested.idleReserves }).map((code) =>
      row(code, ({ idleReserves }) => <Amount value={idleReserves[code]} unit={code} />),
    ),
  ];
  return (
    <Table label={t('outcome')} columns={[t('figure'), t('actual'), t('tested')]} rows={rows} />
  );
}

function Warnings({ comparison }: Props): ReactNode {
  const { t, named, format } = useLocale();
  const leadOf = (days: readonly number[]): ReactNode =>
    days.length === 0 ? (
      <NoFigure />
    ) : (
      [...new Set([Math.min(...days), Math.max(...days)])]
        .map((each) => format.count(each))
        .join('–')
    );
  const rows = comparison.actual.warnings.flatMap(({ warning, breach }): Row[] => [
    {
      key: warning,
      kind: 'heading',
      cells: [`${named('alert', warning)} → ${named('alert', breach)}`],
    },
    ...RUNS.flatMap((run) =>
      comparison[run].warnings
        .filter((score) => score.warning === warning)
        .map(({ breaches, flagged, daysAhead, falseWarnings, undecided }) => ({
          key: `${warning} ${run}`,
          cells: [t(run), breaches, flagged, leadOf(daysAhead), falseWarnings, undecided],
        })),
    ),
  ]);
  const columns = [
    '',
    t('breaches'),
    t('flagged'),
    t('daysAhead'),
    t('falseWarnings'),
    t('undecided'),
  ];
  return <Table label={t('warningScores')} columns={columns} rows={rows} />;
}

function DayByDay({ comparison: { figures, days }, first }: Props & { first: number }): ReactNode {
  const { t, describe } = useLocale();
  const differs = (key: string): boolean => days.some((day) => day.actual[key] !== day.tested[key]);
  const [key = '', setKey] = useState(figures.filter(differs)[first] ?? figures[first]);
  const { label, unit } = describe(key);
  const choice = (
    <Choice
      label={t('figure')}
      value={key}
      options={figures.map((each) => [each, describe(each).label])}
      onChange={({ target }) => setKey(target.value)}
    />
  );
  return (
    <Panel title={label} hint={t(differs(key) ? 'dayByDay' : 'sameInBoth')} aside={choice}>
      <Chart
        title={label}
        unit={unit}
        series={[
          { key: 'actual', label: t('actual'), look: 'line' },
          { key: 'tested', label: t('tested'), look: 'dashed' },
        ]}
        points={days.map(({ date, actual, tested }) => ({
          at: date,
          values: { actual: actual[key], tested: tested[key] },
        }))}
      />
    </Panel>
  );
}

export function BacktestResult({
  comparison,
  set,
}: Props & { set: Record<string, string> }): ReactNode {
  const { t, named } = useLocale();
  const tried = Object.entries(set).map(([name, value]) => `${named('setting', name)} = ${value}`);
  return (
    <>
      <DayByDay comparison={comparison} first={0} />
      <DayByDay comparison={comparison} first={1} />
      <Panel title={t('outcome')} hint={tried.join('; ')}>
        <Outcomes comparison={comparison} />
      </Panel>
      <Panel title={t('warningScores')} hint={t('warningScoresHint')}>
        <Warnings comparison={comparison} />
      </Panel>
    </>
  );
}
