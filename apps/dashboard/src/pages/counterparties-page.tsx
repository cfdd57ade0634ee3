import { ZERO } from '@veghe/values';
import { type ReactNode, useState } from 'react';
import { HistoryChart } from '../charts/history-chart';
import { Meter } from '../charts/meter';
import { Findings } from '../figures/findings';
import { Stats } from '../figures/stats';
import { Value } from '../figures/value';
import { useDay } from '../state/day';
import { useLocale } from '../text/locale';
import type { Plain } from '../text/phrases';
import { Pager } from '../ui/pager';
import { Empty, Panel } from '../ui/panel';
import { Table } from '../ui/table';

const PAGE = 25;

type Column = readonly [prefix: string, title: Plain];

interface Props {
  readonly title: string;
  /** The first ranks the rows. */
  readonly columns: readonly [Column, ...Column[]];
}

function Ranking({ title, columns }: Props): ReactNode {
  const { t } = useLocale();
  const day = useDay();
  const [offset, setOffset] = useState(0);
  const [[ranked]] = columns;
  const parties = day.keys
    .filter((key) => key.startsWith(ranked))
    .map((key) => ({ party: key.slice(ranked.length), size: day.amount(key) }))
    .sort((a, b) => (b.size ?? ZERO).cmp(a.size ?? ZERO));
  const rows = parties.slice(offset, offset + PAGE).map(({ party, size }) => ({
    key: party,
    cells: [
      party,
      <Meter value={size} reach={parties[0]?.size} />,
      ...columns.map(([prefix]) => <Value of={prefix + party} />),
    ],
  }));
  const titles = [t('counterparty'), '', ...columns.map(([, name]) => t(name))];
  return (
    <Panel title={title} wide>
      {rows.length === 0 ? (
        <Empty>{t('noCounterparties')}</Empty>
      ) : (
        <Table label={title} columns={titles} rows={rows} />
      )}
      <Pager
        offset={offset}
        size={PAGE}
        hasMore={offset + PAGE < parties.length}
        onMove={setOffset}
      />
    </Panel>
  );
}

export function CounterpartiesPage(): ReactNode {
  const { t, describe } = useLocale();
  return (
    <>
      <Stats of={['cva.requirement', 'counterparty.exposure', 'counterparty.riskWeighted']} />
      <Ranking
        title={t('cvaByCounterparty')}
        columns={[
          ['cva.contribution.', 'contribution'],
          ['cva.exposure.', 'exposure'],
          ['cva.weight.', 'weight'],
          ['cva.maturity.', 'maturityInYears'],
        ]}
      />
      <Ranking
        title={t('exposureByCounterparty')}
        columns={[
          ['counterparty.exposure.', 'exposure'],
          ['counterparty.riskWeighted.', 'riskWeighted'],
        ]}
      />
      {['cva.requirement', 'counterparty.exposure'].map((key) => (
        <HistoryChart key={key} title={describe(key).label} series={[{ key, look: 'line' }]} />
      ))}
      <Findings about={['cva.', 'counterparty.']} />
    </>
  );
}
