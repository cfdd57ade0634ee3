import type { ReactNode } from 'react';
import { useLocale } from '../../text/locale';
import type { Translate } from '../../text/phrases';
import type { Entered } from '../../ui/form';

export function SupposedEvents(): ReactNode {
  const { t } = useLocale();
  return (
    <details>
      <summary>{t('supposedEvents')}</summary>
      <label className="field">
        <span>{t('supposedEventsHint')}</span>
        <textarea name="events" rows={5} spellCheck={false} />
      </label>
    </details>
  );
}

/** A JSON array or JSON Lines. The server judges what is in them. */
export function supposedEvents(entered: Entered, t: Translate): unknown[] {
  const text = entered.text('events') ?? '';
  try {
    return text.startsWith('[')
      ? (JSON.parse(text) as unknown[])
      : text.split('\n').flatMap((line): unknown[] => (line.trim() ? [JSON.parse(line)] : []));
  } catch (cause) {
    throw new Error(t('notJson', { cause: (cause as Error).message }), { cause });
  }
}
