import type { ReactNode } from 'react';
import { HistoryChart } from '../../charts/history-chart';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';

const REQUIRED = 'reserves.MDL.required';

/** The maintenance period, from its first day to its last. */
export function ReserveChart({ wide }: { readonly wide?: boolean }): ReactNode {
  const { t } = useLocale();
  const day = useDay();
  return (
    <HistoryChart
      title={t('reservePeriod')}
      wide={wide}
      range={day.period}
      ahead={{ [REQUIRED]: day.text(REQUIRED), toHold: day.text('reserves.MDL.neededDaily') }}
      series={[
        { key: 'reserves.MDL.held', label: t('dailyBalance'), look: 'dotted' },
        { key: 'reserves.MDL.averageHeld', label: t('runningAverage'), look: 'line' },
        { key: REQUIRED, label: t('required'), look: 'dashed', stepped: true },
        { key: 'toHold', label: t('toHoldAhead'), look: 'dashDot' },
      ]}
    />
  );
}
