import type { ReactNode } from 'react';
import type { Condition } from '../figures/day-figures';
import { Value } from '../figures/value';
import { useDay } from '../state/day';
import { useLocale } from '../text/locale';
import { isPhrase } from '../text/phrases';
import { Badge } from '../ui/badge';
import { English } from '../ui/panel';

interface Props {
  readonly alert: Condition;
}

/** These say no more than the title does. */
const SILENT_SUBJECTS = ['trading-book', 'close', 'extract', 'alternative'];

const SUBJECT_FAMILIES: Readonly<Record<string, string>> = {
  capital: 'level',
  feed: 'feed',
  fx: 'side',
};

/** The figures that an alert is about. */
function figuresOf({ kind, subject }: Condition): string[] {
  const under = (prefix: string, ...names: string[]): string[] =>
    names.map((name) => `${prefix}.${name}`);
  if (kind.startsWith('reserve.')) {
    const outlook = subject === 'MDL' ? ['projectedAverage', 'neededFromToday'] : ['held'];
    const fine = kind === 'reserve.deficit' ? ['fine'] : [];
    return under(`reserves.${subject}`, 'required', ...outlook, 'deficit', ...fine);
  }
  if (kind.startsWith('trading-book.')) return under('tradingBook', 'share', 'peakShare', 'size');
  if (kind.startsWith('capital.'))
    return under('capital', `ratio.${subject}`, `minimum.${subject}`, `overall.${subject}`);
  if (kind !== 'fx.limit') return [];
  return subject === 'long' || subject === 'short'
    ? under('market.fx', `${subject}Share`, `limit.${subject}`)
    : under('market.fx', `position.${subject}`, `share.${subject}`, 'limit.currency');
}

export function AlertTitle({ alert: { kind, subject, severity } }: Props): ReactNode {
  const { t, named } = useLocale();
  const family = SUBJECT_FAMILIES[kind.split('.')[0] ?? ''];
  return (
    <>
      <Badge tone={severity}>{t(`severity.${severity}`)}</Badge>
      <strong>
        {named('alert', kind)}
        {!SILENT_SUBJECTS.includes(subject) && `: ${family ? named(family, subject) : subject}`}
      </strong>
    </>
  );
}

/** The alert's figures, if it stands on the day that is shown just as it is worded. */
export function AlertFigures({ alert }: Props): ReactNode {
  const { describe } = useLocale();
  const day = useDay();
  if (!day.alerts(alert.kind, alert.subject).some(({ message }) => message === alert.message))
    return null;
  return (
    <dl className="alert-figures">
      {figuresOf(alert)
        .filter((key) => day.has(key))
        .map((key) => (
          <div key={key}>
            <dt>{describe(key).label}</dt>
            <dd>
              <Value of={key} short={!key.endsWith('.deficit')} />
            </dd>
          </div>
        ))}
    </dl>
  );
}

/** The engine's own words in English. In Romanian, the meaning and the figures come first. */
export function AlertMessage({ alert, figures }: Props & { figures?: ReactNode }): ReactNode {
  const { t, language } = useLocale();
  const meaning = `meaning.${alert.kind}`;
  if (language === 'en' || !isPhrase(meaning)) return <p lang="en">{alert.message}</p>;
  return (
    <>
      <p>{t(meaning)}</p>
      {figures}
      <details>
        <summary>{t('engineWords')}</summary>
        <English>{alert.message}</English>
      </details>
    </>
  );
}
