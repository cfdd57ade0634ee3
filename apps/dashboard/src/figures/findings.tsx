import { groupBy } from '@veghe/values';
import type { ReactNode } from 'react';
import { useDay } from '../state/day';
import { useLocale } from '../text/locale';
import { Icon } from '../ui/icon';
import { English, Messages, Panel } from '../ui/panel';

const LABELS_SHOWN = 4;

/** The gaps and notices of the figures whose keys begin with one of the prefixes. */
export function Findings({ about }: { readonly about: readonly string[] }): ReactNode {
  const { t, named, describe, format } = useLocale();
  const { status } = useDay();
  const isRelevant = (key: string): boolean => about.some((prefix) => key.startsWith(prefix));
  const gaps = status.gaps.filter(({ figures }) => figures.some(isRelevant));
  const notices = status.notices.filter(({ figures }) => figures.some(isRelevant));
  if (gaps.length + notices.length === 0) return null;

  function blocked(keys: readonly string[]): string {
    const figures = keys
      .slice(0, LABELS_SHOWN)
      .map((key) => describe(key).label)
      .join('; ');
    const more = keys.length - LABELS_SHOWN;
    return more > 0
      ? t('blocksMore', { figures, more: format.count(more) })
      : t('blocks', { figures });
  }

  return (
    <Panel title={t('findings')} hint={t('findingsHint')} wide>
      <ul className="findings">
        {gaps.map(({ message, figures }) => (
          <li key={message}>
            <Icon name="unknown" />
            <div>
              <strong>{t('missingInput')}</strong> <English>{message}</English>
              <p className="hint">{blocked(figures.filter(isRelevant))}</p>
            </div>
          </li>
        ))}
        {[...groupBy(notices, ({ kind }) => kind)].map(([kind, alike]) => {
          const title = named('notice', kind);
          return (
            <li key={kind}>
              <Icon name="info" />
              <details>
                <summary>
                  {title === kind ? t('otherNotice') : title}{' '}
                  <span className="hint">{alike.map(({ subject }) => subject).join(' · ')}</span>
                </summary>
                <Messages of={alike.map(({ message }) => message)} />
              </details>
            </li>
          );
        })}
      </ul>
    </Panel>
  );
}
