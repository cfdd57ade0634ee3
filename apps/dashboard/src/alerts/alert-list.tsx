import type { Alert } from '@veghe/api-contract';
import type { ReactNode } from 'react';
import type { Condition } from '../figures/day-figures';
import { LATEST } from '../state/place';
import { useLocale } from '../text/locale';
import { Icon } from '../ui/icon';
import { Link } from '../ui/link';
import { Acknowledge } from './acknowledge';
import { AlertFigures, AlertMessage, AlertTitle } from './alert-text';
import { BreachNotice } from './breach-notice';

function Dates({ alert: { openedOn, clearedOn } }: { readonly alert: Alert }): ReactNode {
  const { t, format } = useLocale();
  return (
    <span className="hint">
      <Link to={{ ...LATEST, page: '', date: openedOn }}>
        {t('openedOn', { day: format.day(openedOn) })}
      </Link>
      {clearedOn && ` · ${t('clearedOn', { day: format.day(clearedOn) })}`}
    </span>
  );
}

function Acknowledged({ alert: { acknowledged } }: { readonly alert: Alert }): ReactNode {
  const { t, format } = useLocale();
  if (acknowledged === undefined) return null;
  const { by, at, note } = acknowledged;
  return (
    <p className="hint">
      <Icon name="ok" /> {t('acknowledgedBy', { by, at: format.instant(at) })}
      {note && `: ${note}`}
    </p>
  );
}

interface Props {
  /** Records from the journal, or conditions of one day. */
  readonly alerts: readonly (Alert | Condition)[];
  /** The day on which they stand, if it is the one that is shown. */
  readonly shownDay?: string;
}

export function AlertList({ alerts, shownDay }: Props): ReactNode {
  return (
    <ul className="alerts">
      {alerts.map((alert) => {
        const record = 'id' in alert ? alert : undefined;
        const breachDay = alert.kind === 'trading-book.breach' && (record?.openedOn ?? shownDay);
        return (
          <li
            key={record?.id ?? `${alert.kind} ${alert.subject}`}
            className={record?.clearedOn ? 'cleared' : alert.severity}
          >
            <div>
              <div className="alert-title">
                <AlertTitle alert={alert} />
                {record && <Dates alert={record} />}
              </div>
              <AlertMessage alert={alert} figures={shownDay && <AlertFigures alert={alert} />} />
              {record && <Acknowledged alert={record} />}
            </div>
            <div className="buttons">
              {breachDay && <BreachNotice date={breachDay} />}
              {record && <Acknowledge alert={record} />}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
