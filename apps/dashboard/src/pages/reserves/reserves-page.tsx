import type { ReactNode } from 'react';
import { StandingAlerts } from '../../alerts/standing-alerts';
import { Verdict } from '../../alerts/verdict';
import { HistoryChart } from '../../charts/history-chart';
import { Findings } from '../../figures/findings';
import { Stats } from '../../figures/stats';
import { Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { Empty, Panel } from '../../ui/panel';
import { Table } from '../../ui/table';
import { ReserveChart } from './reserve-chart';

const CURRENCIES = ['MDL', 'USD', 'EUR'] as const;

const LINES = [
  'base',
  'ratio',
  'exemptShare',
  'required',
  'held',
  'averageHeld',
  'excess',
  'deficit',
  'fine',
  'remuneration',
  'nextBase',
] as const;

function Transfers({ currencies }: { readonly currencies: readonly string[] }): ReactNode {
  const { t } = useLocale();
  const day = useDay();
  const rows = currencies.map((code) => ({
    key: code,
    cells: [
      code,
      <Verdict
        alerts={day.alerts('reserve.', code)}
        isKnown={day.text(`reserves.${code}.deficit`) !== undefined}
        words={{ ok: 'nothingDue', warning: 'transferDue', critical: 'transferOverdue' }}
      />,
      ...['required', 'held', 'deficit'].map((name) => <Value of={`reserves.${code}.${name}`} />),
    ],
  }));
  const columns = [t('currency'), t('state'), t('required'), t('heldToday'), t('toTransfer')];
  return (
    <Panel title={t('transfers')} hint={t('transfersHint')} wide>
      <Table label={t('transfers')} columns={columns} rows={rows} textColumns={2} />
    </Panel>
  );
}

function Calculation(): ReactNode {
  const { t, format } = useLocale();
  const day = useDay();
  const { period } = day;
  const keysOf = (line: string): string[] => CURRENCIES.map((code) => `reserves.${code}.${line}`);
  const rows = LINES.filter((line) => keysOf(line).some((key) => day.has(key))).map((line) => ({
    key: line,
    kind: line === 'required' ? ('total' as const) : undefined,
    cells: [t(`reserve.${line}`), ...keysOf(line).map((key) => <Value of={key} />)],
  }));
  const hint =
    period && t('maintenancePeriod', { from: format.day(period.from), to: format.day(period.to) });
  return (
    <Panel title={t('byCurrency')} hint={hint} wide>
      {rows.length === 0 ? (
        <Empty>{t('noFigures')}</Empty>
      ) : (
        <Table label={t('byCurrency')} columns={[t('figure'), ...CURRENCIES]} rows={rows} />
      )}
    </Panel>
  );
}

export function ReservesPage(): ReactNode {
  const { t } = useLocale();
  const day = useDay();
  const foreign = ['USD', 'EUR'].filter((code) => day.has(`reserves.${code}.required`));
  const inLei = ['neededFromToday', 'neededDaily', 'required', 'averageHeld', 'projectedAverage'];
  return (
    <>
      <StandingAlerts family="reserve." />
      <Stats of={[...inLei.map((name) => `reserves.MDL.${name}`), 'reserves.period.daysLeft']} />
      <ReserveChart wide />
      {foreign.length > 0 && <Transfers currencies={foreign} />}
      {foreign.map((code) => (
        <HistoryChart
          key={code}
          title={t('reserveIn', { code })}
          series={[
            { key: `reserves.${code}.held`, label: t('dailyBalance'), look: 'line', stepped: true },
            {
              key: `reserves.${code}.required`,
              label: t('required'),
              look: 'dashed',
              stepped: true,
            },
          ]}
        />
      ))}
      <Calculation />
      <Findings about={['reserves.']} />
    </>
  );
}
