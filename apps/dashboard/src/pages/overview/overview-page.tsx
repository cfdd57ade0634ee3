import type { ReactNode } from 'react';
import { StandingAlerts } from '../../alerts/standing-alerts';
import { Findings } from '../../figures/findings';
import { CapitalRatios } from '../capital/ratios';
import { FxPositions } from '../fx/positions';
import { ReserveChart } from '../reserves/reserve-chart';
import { ShareChart } from '../trading/share-chart';
import { FeedsAnswer } from './feeds-answer';
import { CapitalAnswer, FxAnswer, TradingAnswer } from './figure-answers';
import { ReservesAnswer } from './reserves-answer';

export function OverviewPage(): ReactNode {
  return (
    <>
      <StandingAlerts />
      <div className="answers wide">
        <ReservesAnswer />
        <TradingAnswer />
        <FxAnswer />
        <CapitalAnswer />
        <FeedsAnswer />
      </div>
      <ReserveChart />
      <ShareChart />
      <FxPositions />
      <CapitalRatios />
      <Findings about={['']} />
    </>
  );
}
