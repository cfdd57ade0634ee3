import type { ReactNode } from 'react';
import type { Written } from '../../api/routes';
import { useLocale } from '../../text/locale';
import { Callout } from '../../ui/badge';
import { Messages } from '../../ui/panel';

/** What a write did. */
export function WrittenNote({ of }: { readonly of: Written }): ReactNode {
  const { t, format } = useLocale();
  const days = (phrase: 'daysClosed' | 'daysRestated', all: readonly string[]): ReactNode =>
    all.length > 0 && <p>{t(phrase, { count: format.count(all.length) })}</p>;
  return (
    <Callout tone="ok">
      {'queued' in of ? (
        <p>{t('queued', { count: format.count(of.queued) })}</p>
      ) : (
        <>
          <p>
            {t('appended', {
              count: format.count(of.appended),
              known: format.count(of.duplicates),
            })}
          </p>
          {days('daysClosed', of.closed)}
          {days('daysRestated', of.restated)}
        </>
      )}
      <Messages of={of.notes ?? []} />
    </Callout>
  );
}
