import { TRADING_BOOK } from '@veghe/rulebook';
import type { ReactNode } from 'react';
import { Verdict } from '../../alerts/verdict';
import { Meter } from '../../charts/meter';
import { Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { CapitalMeter, CapitalVerdict } from '../capital/ratios';
import { FxVerdict } from '../fx/positions';

import { Answer, type Fact, Facts, Headline } from './answer';

export function TradingAnswer(): ReactNode {
  const { t, format } = useLocale();
  const day = useDay();
  const normal = TRADING_BOOK.normalShare.value;
  const greatest = TRADING_BOOK.greatestShare.value;
  const share = day.amount('tradingBook.share');
  const distance = share && {
    points: format.points(greatest.minus(share).abs()),
    limit: format.limit(greatest),
  };
  const verdict = (
    <Verdict
      alerts={day.alerts('trading-book.')}
      isKnown={day.text('tradingBook.peakShare') !== undefined}
      words={{ ok: 'withinLimit', warning: 'nearLimit', critical: 'limitBreached' }}
    />
  );
  return (
    <Answer title={t('trading')} page="trading-book" verdict={verdict}>
      <Headline of="tradingBook.share">
        {distance && t(share.gt(greatest) ? 'aboveLimit' : 'belowLimit', distance)}
      </Headline>
      <Meter
        value={share}
        marks={[
          { at: normal, label: format.limit(normal) },
          { at: greatest, label: format.limit(greatest), isHard: true },
        ]}
      />
      <Facts
        of={[
          [t('dayPeak'), <Value of="tradingBook.peakShare" />],
          [t('size'), <Value of="tradingBook.size" short />],
          [t('assets'), <Value of="tradingBook.totalAssets" short />],
        ]}
      />
    </Answer>
  );
}

export function FxAnswer(): ReactNode {
  const { t, format } = useLocale();
  const day = useDay();
  const side = (name: 'long' | 'short'): Fact => [
    t(`side.${name}`),
    <Value of={`market.fx.${name}`} short />,
  ];
  const [long, short] = ['long', 'short'].map((name) => day.amount(`market.fx.${name}Share`));
  const larger = long && short?.gt(long) ? 'short' : 'long';
  const limit = day.amount(`market.fx.limit.${larger}`);
  const label = limit && t('limitOf', { limit: format.limit(limit) });
  return (
    <Answer title={t('fx')} page="fx" verdict={<FxVerdict />}>
      <Headline of="market.fx.overall">{t('overallWithGold')}</Headline>
      {limit && (
        <Meter
          value={day.amount(`market.fx.${larger}Share`)}
          marks={[{ at: limit, label, isHard: true }]}
        />
      )}
      <Facts
        of={[
          side('long'),
          side('short'),
          [t('capitalCharge'), <Value of="market.fx.requirement" short />],
        ]}
      />
    </Answer>
  );
}

export function CapitalAnswer(): ReactNode {
  const { t, describe } = useLocale();
  return (
    <Answer title={t('capital')} page="capital" verdict={<CapitalVerdict />}>
      <Headline of="capital.ratio.total">{describe('capital.ratio.total').label}</Headline>
      <CapitalMeter level="total" isLabelled />
      <Facts
        of={[
          [t('capitalColumn.minimum'), <Value of="capital.minimum.total" />],
          [t('withBuffers'), <Value of="capital.overall.total" />],
          [t('overMinimum'), <Value of="capital.surplus" short />],
        ]}
      />
    </Answer>
  );
}
