import { type ReactNode, useState } from 'react';
import { useResource } from '../api/use-resource';
import { useBank } from '../state/bank';
import { useLocale } from '../text/locale';
import { Callout } from '../ui/badge';
import { Dialog } from '../ui/dialog';
import { Loaded } from '../ui/outcome';

/** The draft of the letter that a breach of the trading book's limit calls for. */
export function BreachNotice({ date }: { readonly date: string }): ReactNode {
  const { t } = useLocale();
  const { api } = useBank();
  const [isOpen, setIsOpen] = useState(false);
  const draft = useResource(isOpen ? api.breachNotice(date) : undefined);
  return (
    <>
      <button onClick={() => setIsOpen(true)}>{t('draftNotice')}</button>
      {isOpen && (
        <Dialog title={t('draftNotice')} onClose={() => setIsOpen(false)} drawer>
          <Callout tone="info">{t('draftNoticeHint')}</Callout>
          <Loaded of={draft}>
            {({ subject, text }) => (
              <>
                <h3 lang="ro">{subject}</h3>
                <p className="letter" lang="ro">
                  {text}
                </p>
                <div className="buttons">
                  <a
                    className="button primary"
                    download={`notificare-${date}.txt`}
                    href={`data:text/plain;charset=utf-8,${encodeURIComponent(text)}`}
                  >
                    {t('downloadText')}
                  </a>
                </div>
              </>
            )}
          </Loaded>
        </Dialog>
      )}
    </>
  );
}
