import type { ReactNode } from 'react';
import { Verdict } from '../../alerts/verdict';
import { Meter } from '../../charts/meter';
import { Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { Answer, type Fact, Facts, Headline } from './answer';

const FROM_TODAY = 'reserves.MDL.neededFromToday';
const FROM_TOMORROW = 'reserves.MDL.neededDaily';
const REQUIRED = 'reserves.MDL.required';
const HELD = 'reserves.MDL.held';
const FOREIGN = ['USD', 'EUR'];

export function ReservesAnswer(): ReactNode {
  const { t, format } = useLocale();
  const day = useDay();
  // A blocked reserve has no average to steer, and under the oldest regime a day off does not count.
  const headline = [FROM_TODAY, FROM_TOMORROW].find((key) => day.has(key)) ?? REQUIRED;
  const toHold = day.amount(headline);

  function caption(): string {
    if (headline === REQUIRED) return t('isRequired');
    if (!day.has(FROM_TOMORROW)) return t('atTodaysClose');
    const end = day.period ? format.shortDay(day.period.to) : t('periodEnd');
    return t(headline === FROM_TODAY ? 'fromToday' : 'fromTomorrow', { day: end });
  }

  const amounts = (
    [
      [HELD, 'heldToday'],
      [FROM_TOMORROW, 'tomorrow'],
      [REQUIRED, 'required'],
    ] as const
  )
    .filter(([key]) => key !== headline && day.has(key))
    .map(([key, label]): Fact => [t(label), <Value of={key} short />]);
  const transfers = FOREIGN.filter((code) => day.amount(`reserves.${code}.deficit`)?.gt(0)).map(
    (code): Fact => [t('transferIn', { code }), <Value of={`reserves.${code}.deficit`} />],
  );
  const verdict = (
    <Verdict
      alerts={day.alerts('reserve.')}
      isKnown={
        day.text('reserves.MDL.excess') !== undefined &&
        FOREIGN.every((code) => day.gapsOf(`reserves.${code}.deficit`).length === 0)
      }
      words={{ ok: 'onTrack', warning: 'atRisk', critical: 'inDeficit' }}
    />
  );
  return (
    <Answer title={t('toHoldToday')} page="reserves" verdict={verdict}>
      <Headline of={headline}>{caption()}</Headline>
      {toHold && (
        <Meter
          value={day.amount(HELD)}
          marks={[{ at: toHold, label: t('toHold'), isHard: true }]}
        />
      )}
      <Facts of={[...amounts, ...transfers]} />
    </Answer>
  );
}
