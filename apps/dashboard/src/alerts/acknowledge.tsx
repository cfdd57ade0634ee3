import type { Alert } from '@veghe/api-contract';
import { type ReactNode, useState } from 'react';
import { useAction } from '../api/use-action';
import { useBank } from '../state/bank';
import { useLocale } from '../text/locale';
import { Dialog } from '../ui/dialog';
import { type Entered, Field, Form } from '../ui/form';
import { AlertTitle } from './alert-text';

export function Acknowledge({ alert }: { readonly alert: Alert }): ReactNode {
  const { t } = useLocale();
  const { api, me, mayWrite } = useBank();
  const [isOpen, setIsOpen] = useState(false);
  const action = useAction(async (entered: Entered) => {
    await api.acknowledge({ alert: alert.id, note: entered.text('note') });
    setIsOpen(false);
  });
  if (!mayWrite || alert.acknowledged || alert.clearedOn) return null;
  return (
    <>
      <button onClick={() => setIsOpen(true)}>{t('acknowledge')}</button>
      {isOpen && (
        <Dialog title={t('acknowledgeTitle')} onClose={() => setIsOpen(false)}>
          <div className="alert-title">
            <AlertTitle alert={alert} />
          </div>
          <p>{t('acknowledgeHint', { name: me.name })}</p>
          <Form action={action} submit={t('acknowledge')}>
            <Field label={t('note')} name="note" />
          </Form>
        </Dialog>
      )}
    </>
  );
}
