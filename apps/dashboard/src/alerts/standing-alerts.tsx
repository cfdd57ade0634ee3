import { type ReactNode, useState } from 'react';
import type { Condition } from '../figures/day-figures';
import { useBank } from '../state/bank';
import { useDay } from '../state/day';
import { useLocale } from '../text/locale';
import { Badge } from '../ui/badge';
import { Loaded } from '../ui/outcome';
import { AlertList } from './alert-list';

const URGENCY = { critical: 0, warning: 1, info: 2 } as const;

/** More would push the figures off the screen. Critical ones are never folded away. */
const SHOWN_AT_FIRST = 3;

export function gravestFirst<Each extends Condition>(alerts: readonly Each[]): Each[] {
  return alerts.toSorted((a, b) => URGENCY[a.severity] - URGENCY[b.severity]);
}

/** The open alerts, or on another day those that stood then. With a family, only its alerts. */
export function StandingAlerts({ family = '' }: { readonly family?: string }): ReactNode {
  const { t, format } = useLocale();
  const { alerts: open } = useBank();
  const day = useDay();
  const [isUnfolded, setIsUnfolded] = useState(false);
  const { isLatest } = day.viewpoint;

  function list(all: readonly Condition[]): ReactNode {
    const alerts = gravestFirst(all.filter(({ kind }) => kind.startsWith(family)));
    if (alerts.length === 0)
      return (
        family === '' && <Badge tone="ok">{t(isLatest ? 'noOpenAlerts' : 'noAlertsThen')}</Badge>
      );
    const urgent = alerts.filter(
      ({ severity }, index) => index < SHOWN_AT_FIRST || severity === 'critical',
    );
    return (
      <>
        <AlertList alerts={isUnfolded ? alerts : urgent} shownDay={day.date} />
        {urgent.length < alerts.length && (
          <button className="link" onClick={() => setIsUnfolded(!isUnfolded)}>
            {isUnfolded
              ? t('showFewer')
              : t('showAllAlerts', { count: format.count(alerts.length) })}
          </button>
        )}
      </>
    );
  }

  return (
    <section className="standing wide" aria-label={t(isLatest ? 'openAlerts' : 'alertsThen')}>
      {isLatest ? <Loaded of={open}>{list}</Loaded> : list(day.status.alerts)}
    </section>
  );
}
