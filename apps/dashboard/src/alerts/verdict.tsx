import type { ReactNode } from 'react';
import type { Condition } from '../figures/day-figures';
import { useLocale } from '../text/locale';
import type { Plain } from '../text/phrases';
import { Badge } from '../ui/badge';

interface Props {
  readonly alerts: readonly Condition[];
  /** No alert proves nothing while the figure or its limit is missing. */
  readonly isKnown: boolean;
  readonly words: Readonly<Record<'ok' | 'warning' | 'critical', Plain>> & { unknown?: Plain };
}

/** The engine's alerts decide. The page compares no figure with a limit itself. */
export function Verdict({ alerts, isKnown, words }: Props): ReactNode {
  const { t } = useLocale();
  const raised = (['critical', 'warning'] as const).find((severity) =>
    alerts.some((alert) => alert.severity === severity),
  );
  const tone = raised ?? (isKnown ? 'ok' : 'unknown');
  return <Badge tone={tone}>{t(words[tone] ?? 'cannotJudge')}</Badge>;
}
