import type { ReactNode } from 'react';
import { StandingAlerts } from '../../alerts/standing-alerts';
import { HistoryChart } from '../../charts/history-chart';
import { Findings } from '../../figures/findings';
import { Stats } from '../../figures/stats';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { FxPositions } from './positions';

export function FxPage(): ReactNode {
  const { t } = useLocale();
  const day = useDay();
  return (
    <>
      <StandingAlerts family="fx." />
      <Stats of={['overall', 'long', 'short', 'requirement'].map((name) => `market.fx.${name}`)} />
      <FxPositions wide />
      {(['long', 'short'] as const).map((side) => {
        const limit = `market.fx.limit.${side}`;
        return (
          <HistoryChart
            key={side}
            title={t(`side.${side}`)}
            series={[
              { key: `market.fx.${side}Share`, label: t('ofOwnFunds'), look: 'line' },
              ...(day.has(limit)
                ? [{ key: limit, label: t('limit'), look: 'dashed', stepped: true } as const]
                : []),
            ]}
          />
        );
      })}
      <Findings about={['market.fx.']} />
    </>
  );
}
