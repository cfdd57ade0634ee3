import type { ReactNode } from 'react';
import { StandingAlerts } from '../../alerts/standing-alerts';
import { HistoryChart } from '../../charts/history-chart';
import { Meter } from '../../charts/meter';
import { FigurePanel } from '../../figures/figure-table';
import { Findings } from '../../figures/findings';
import { Stats } from '../../figures/stats';
import { Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { Panel } from '../../ui/panel';
import { type Row, Table } from '../../ui/table';
import { CapitalRatios } from './ratios';

const TOTAL_EXPOSURE = 'capital.totalExposure';
const TIERS = ['total', 'tier1', 'cet1', 'at1', 't2'].map((tier) => `ownFunds.${tier}`);

function Exposure(): ReactNode {
  const { t, describe } = useLocale();
  const day = useDay();
  const parts = day.keys
    .filter((key) => /^capital\.(exposure|assetsAtWeight)\./.test(key))
    .sort((a, b) => describe(a).order - describe(b).order);
  const rowOf = (key: string): Row => ({
    key,
    cells: [
      describe(key).label,
      <Meter value={day.amount(key)} reach={day.amount(TOTAL_EXPOSURE)} />,
      <Value of={key} />,
    ],
  });
  return (
    <Panel title={t('riskExposure')}>
      <Table
        label={t('riskExposure')}
        columns={[t('figure'), '', t('value')]}
        rows={[...parts.map(rowOf), { ...rowOf(TOTAL_EXPOSURE), kind: 'total' }]}
      />
    </Panel>
  );
}

export function CapitalPage(): ReactNode {
  const { t } = useLocale();
  return (
    <>
      <StandingAlerts family="capital." />
      <Stats
        of={[
          'ownFunds.total',
          TOTAL_EXPOSURE,
          'capital.requirement',
          'capital.surplus',
          'capital.buffer.surplus',
        ]}
      />
      <CapitalRatios wide />
      <HistoryChart
        title={t('ratioOverTime')}
        series={[
          { key: 'capital.ratio.total', look: 'line' },
          { key: 'capital.overall.total', label: t('withBuffers'), look: 'dashed', stepped: true },
          {
            key: 'capital.minimum.total',
            label: t('capitalColumn.minimum'),
            look: 'dotted',
            stepped: true,
          },
        ]}
      />
      <Exposure />
      <FigurePanel title={t('ownFunds')} of={/^ownFunds\./} totals={TIERS} />
      <FigurePanel
        title={t('buffers')}
        of={/^capital\.(buffer\.|distribution\.|at1WriteDown)/}
        totals={['capital.buffer.combined', 'capital.buffer.surplus']}
      />
      <FigurePanel
        title={t('creditRisk')}
        of={/^credit\.(riskWeighted|class\.[^.]+\.riskWeighted)$/}
        totals={['credit.riskWeighted']}
      />
      <FigurePanel
        title={t('classification')}
        of={/^classification\.(\w+\.amount|amount|provision|allowance|shortfall|nonPerforming)$/}
        totals={['classification.amount']}
      />
      <Findings about={['capital.', 'ownFunds.', 'credit.', 'classification.', 'operational.']} />
    </>
  );
}
