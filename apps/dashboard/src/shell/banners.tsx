import type { ReactNode } from 'react';
import { useBank } from '../state/bank';
import { LATEST, usePlace } from '../state/place';
import { useLocale } from '../text/locale';
import { Badge, Callout } from '../ui/badge';
import { Link } from '../ui/link';

const CONNECTION_TONES = { connecting: 'unknown', live: 'ok', lost: 'critical' } as const;

export function Connection(): ReactNode {
  const { t } = useLocale();
  const { connection } = useBank().stream;
  return <Badge tone={CONNECTION_TONES[connection]}>{t(`connection.${connection}`)}</Badge>;
}

export function LostConnection(): ReactNode {
  const { t, format } = useLocale();
  const { lostAt } = useBank().stream;
  if (lostAt === undefined) return null;
  return (
    <div className="pinned">
      <Callout tone="critical">{t('connectionLost', { at: format.instant(lostAt) })}</Callout>
    </div>
  );
}

export function Restatement(): ReactNode {
  const { t, format } = useLocale();
  const range = useBank().running.data?.awaitingRestatement;
  if (range === undefined) return null;
  return (
    <Callout tone="info">
      {t('awaitingRestatement', { from: format.day(range.from), to: format.day(range.to) })}{' '}
      <Link to={{ page: 'data' }}>{t('closeDay')}</Link>
    </Callout>
  );
}

/** A critical alert that nobody has acknowledged shows on every page, and is read out as it comes. */
export function AlertAnnouncer(): ReactNode {
  const { t, named } = useLocale();
  const { alerts } = useBank();
  const { page, date, asOf } = usePlace();
  const urgent = alerts.data?.filter((each) => each.severity === 'critical' && !each.acknowledged);
  if (!urgent?.length) return null;
  const titles = [...new Set(urgent.map(({ kind }) => named('alert', kind)))].join('; ');
  const words = t('unacknowledged', { titles });
  const isListed = page === 'alerts' || (page === '' && (date ?? asOf) === undefined);
  return isListed ? (
    <p className="unseen" role="alert">
      {words}
    </p>
  ) : (
    <Callout tone="critical">
      {words} <Link to={{ ...LATEST, page: 'alerts' }}>{t('openAlerts')}</Link>
    </Callout>
  );
}
