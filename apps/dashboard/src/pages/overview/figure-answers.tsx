import { TRADING_BOOK } from '@veghe/rulebook';
import type { ReactNode } from 'react';
import { Verdict } from '../../alerts/verdict';
import { Meter } from '../../charts/meter';
import { Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { CapitalMeter, CapitalVerdict } from '../capital/ratios';
import { FxVerdict } from '../fx/positions';

import { Answer, Facts, Headline } from './answer';

/** Of these the day shows the first that it has. A blocked reserve has no average to steer. */
const TO_HOLD = ['neededFromToday', 'neededDaily', 'deficit'] as const;

export function ReservesAnswer(): ReactNode {
  const { t, format } = useLocale();
  const day = useDay();
  const { period } = day;
  const required = day.amount('reserves.MDL.required');

  const verdict = (
    <Verdict
      alerts={day.alerts('reserve.')}
      isKnown={
        day.text('reserves.MDL.excess') !== undefined &&
        ['USD', 'EUR'].every((code) => day.gapsOf(`reserves.${code}.deficit`).length === 0)
      }
      words={{ ok: 'onTrack', warning: 'atRisk', critical: 'inDeficit' }}
    />
  );
  const headline = TO_HOLD.find((name) => day.has(`reserves.MDL.${name}`)) ?? 'required';
  const transfers = day
    .members(/^reserves\.(USD|EUR)\.deficit$/)
    .filter((code) => day.amount(`reserves.${code}.deficit`)?.gt(0));
  return (
    <Answer title={t('toHoldToday')} page="reserves" verdict={verdict}>
      <Headline of={`reserves.MDL.${headline}`}>
        {t(`toHold.${headline}`, { day: period ? format.shortDay(period.to) : t('periodEnd') })}
      </Headline>
      <Meter
        value={day.amount('reserves.MDL.held')}
        marks={[{ at: required, label: t('required'), isHard: true }]}
      />
      <Facts
        of={[
          [t('heldToday'), <Value of="reserves.MDL.held" short />],
          [t('required'), <Value of="reserves.MDL.required" short />],
          ...transfers.map(
            (code) =>
              [t('transferIn', { code }), <Value of={`reserves.${code}.deficit`} />] as const,
          ),
        ]}
      />
    </Answer>
  );
}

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
        ]}
      />
    </Answer>
  );
}

export function FxAnswer(): ReactNode {
  const { t, format } = useLocale();
  const day = useDay();
  const side = (name: 'long' | 'short'): readonly [string, ReactNode] => [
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
      <Facts of={[side('long'), side('short')]} />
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
          [t('withBuffers'), <Value of="capital.overall.total" />],
          [t('overMinimum'), <Value of="capital.surplus" short />],
        ]}
      />
    </Answer>
  );
}
