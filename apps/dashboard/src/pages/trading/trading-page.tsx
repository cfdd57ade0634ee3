import type { ReactNode } from 'react';
import { StandingAlerts } from '../../alerts/standing-alerts';
import { FigurePanel } from '../../figures/figure-table';
import { Findings } from '../../figures/findings';
import { Stats } from '../../figures/stats';
import { useLocale } from '../../text/locale';
import { Ladder } from './ladder';
import { ShareChart } from './share-chart';

const REQUIREMENTS = [
  'market.debt.general',
  'market.debt.specific',
  'market.correlation.requirement',
  'market.equity.general',
  'market.equity.specific',
  'market.funds.requirement',
  'market.position.requirement',
  'market.fx.requirement',
  'market.commodity.requirement',
  'market.options.requirement',
  'market.requirement',
];

export function TradingPage(): ReactNode {
  const { t } = useLocale();
  return (
    <>
      <StandingAlerts family="trading-book." />
      <Stats
        of={['share', 'peakShare', 'size', 'totalAssets'].map((name) => `tradingBook.${name}`)}
      />
      <ShareChart wide />
      <Ladder />
      <FigurePanel
        title={t('marketRisk')}
        of={REQUIREMENTS}
        totals={['market.position.requirement', 'market.requirement']}
      />
      <Findings about={['tradingBook.', 'market.']} />
    </>
  );
}
