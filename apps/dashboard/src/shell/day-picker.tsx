import { addDays, isDay } from '@veghe/values';
import { type ReactNode, useEffect, useRef } from 'react';
import type { DayFigures } from '../figures/day-figures';
import { useBank } from '../state/bank';
import { go, LATEST, usePlace } from '../state/place';
import { useLocale } from '../text/locale';
import { Badge } from '../ui/badge';
import { Icon } from '../ui/icon';
import { Link } from '../ui/link';

/** Which day is shown, and whether its figures can still change. */
export function DayState({ day }: { readonly day?: DayFigures }): ReactNode {
  const { t, format } = useLocale();
  const { revision: chosen } = usePlace();
  if (day === undefined) return <span />;
  const { revision, journal } = day.status;
  const closed = revision ? t('closedRevision', { revision: String(revision) }) : t('closed');
  return (
    <p className="day-state">
      <strong>{format.longDay(day.date)}</strong>
      {day.isRunning ? (
        <Badge tone="running">{t('runningLong')}</Badge>
      ) : (
        <Badge tone="closed">{closed}</Badge>
      )}
      {day.viewpoint.asOf && (
        <Badge tone="warning">{t('asKnownAt', { seq: String(journal.seq) })}</Badge>
      )}
      {(chosen !== undefined || revision > 1) && (
        <Link to={{ page: 'figures' }}>{t('revisions')}</Link>
      )}
    </p>
  );
}

export function DayPicker(): ReactNode {
  const { t } = useLocale();
  const { firstDay = '', closedThrough = '', running } = useBank();
  const { date, asOf } = usePlace();
  const latest = running.data?.date ?? closedThrough;
  const lastDay = latest > closedThrough ? latest : closedThrough;
  const shown = date ?? latest;

  // The field keeps what is being typed, which on the way is a day in the year 2 or none at all.
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (field.current && field.current.value !== shown) field.current.value = shown;
  }, [shown]);

  const open = (day: string): void =>
    go({ date: day === latest && asOf === undefined ? undefined : day, revision: undefined });

  function stepper(name: 'previous' | 'next', days: number): ReactNode {
    const target = isDay(shown) ? addDays(shown, days) : undefined;
    const canGo = target !== undefined && target >= firstDay && target <= lastDay;
    return (
      <button
        aria-label={t(`${name}Day`)}
        aria-disabled={!canGo}
        onClick={() => canGo && open(target)}
      >
        <Icon name={name} />
      </button>
    );
  }

  return (
    <div className="buttons">
      {(date ?? asOf) !== undefined && (
        <button onClick={() => go(LATEST)}>{t('backToLatest')}</button>
      )}
      {stepper('previous', -1)}
      <input
        ref={field}
        type="date"
        aria-label={t('dayShown')}
        min={firstDay}
        max={lastDay}
        required
        onChange={({ target }) => target.validity.valid && open(target.value)}
      />
      {stepper('next', 1)}
    </div>
  );
}
