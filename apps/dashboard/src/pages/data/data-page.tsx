import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/use-action';
import { useBank } from '../../state/bank';
import { useLocale } from '../../text/locale';
import { Callout } from '../../ui/badge';
import { Dialog } from '../../ui/dialog';
import { type Entered, Field, Form } from '../../ui/form';
import { Panel } from '../../ui/panel';
import { Feeds } from './feeds';
import { upload, UploadFields } from './upload';
import { WrittenNote } from './written-note';

function Upload(): ReactNode {
  const { t } = useLocale();
  const { api } = useBank();
  const action = useAction((entered: Entered) => upload(api, entered));
  return (
    <Panel title={t('uploadTitle')} hint={t('uploadHint')}>
      <Form action={action} submit={t('upload')}>
        <UploadFields />
      </Form>
      {action.data && <WrittenNote of={action.data} />}
    </Panel>
  );
}

/** A snapshot can never be taken back, so closing asks twice. */
function CloseDay(): ReactNode {
  const { t, format } = useLocale();
  const { api, me, running, firstDay, closedThrough } = useBank();
  const [asked, setAsked] = useState<string>();
  const ask = useAction((entered: Entered) => Promise.resolve(setAsked(entered.required('date'))));
  const close = useAction(async (entered: Entered) => {
    const written = await api.close(entered.required('date'));
    setAsked(undefined);
    return written;
  });
  const hint = closedThrough
    ? t('closedThrough', { day: format.day(closedThrough) })
    : t('neverClosed');
  return (
    <Panel title={t('closeDay')} hint={hint}>
      <Form action={ask} submit={t('closeEllipsis')}>
        <Field
          key={running.data?.date}
          label={t('closeUpTo')}
          name="date"
          type="date"
          min={firstDay}
          max={me.today}
          defaultValue={running.data?.date}
          required
        />
      </Form>
      {close.data && <WrittenNote of={close.data} />}
      {asked && (
        <Dialog
          title={t('closeQuestion', { day: format.day(asked) })}
          onClose={() => setAsked(undefined)}
        >
          <p>{t('closeWarning', { name: me.name })}</p>
          <Form action={close} submit={t('closeConfirm')}>
            <input type="hidden" name="date" value={asked} />
          </Form>
        </Dialog>
      )}
    </Panel>
  );
}

export function DataPage(): ReactNode {
  const { t } = useLocale();
  const { mayWrite } = useBank();
  return (
    <>
      <Feeds />
      {mayWrite ? (
        <>
          <Upload />
          <CloseDay />
        </>
      ) : (
        <Callout tone="info">{t('readOnly')}</Callout>
      )}
    </>
  );
}
