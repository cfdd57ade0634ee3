import { TRADING_BOOK } from '@veghe/rulebook';
import type { ReactNode } from 'react';
import { HistoryChart } from '../../charts/history-chart';
import { useLocale } from '../../text/locale';

export function ShareChart({ wide }: { readonly wide?: boolean }): ReactNode {
  const { t, format } = useLocale();
  const normal = TRADING_BOOK.normalShare.value;
  const greatest = TRADING_BOOK.greatestShare.value;
  return (
    <HistoryChart
      title={t('shareOfAssets')}
      wide={wide}
      series={[
        { key: 'tradingBook.peakShare', label: t('dayPeak'), look: 'dotted' },
        { key: 'tradingBook.share', label: t('atClose'), look: 'line' },
      ]}
      thresholds={[
        { value: normal, label: t('normallyUnder', { limit: format.limit(normal) }) },
        { value: greatest, label: t('limitOf', { limit: format.limit(greatest) }), isHard: true },
      ]}
    />
  );
}
