import type { Me } from '@veghe/api-contract';
import type { ReactNode } from 'react';
import { BankApi } from '../api/routes';
import { useAction } from '../api/use-action';
import { UploadFields, upload } from '../pages/data/upload';
import { WrittenNote } from '../pages/data/written-note';
import { go } from '../state/place';
import { useLocale } from '../text/locale';
import { type Entered, Field, Form } from '../ui/form';
import { Link } from '../ui/link';
import { Doorway, SignOut } from './controls';

interface Props {
  readonly me: Me;
  /** The bank that the address names. */
  readonly wanted?: string;
  readonly onCreated: () => void;
}

/** A new installation starts here, and its first file creates the bank. */
export function NoBank({ me, wanted, onCreated }: Props): ReactNode {
  const { t } = useLocale();
  const action = useAction(async (entered: Entered) => {
    const written = await upload(new BankApi(entered.required('bank')), entered);
    go({ bank: written.bank });
    onCreated();
    return written;
  });
  return (
    <Doorway title={wanted === undefined ? t('noBank') : t('noSuchBank', { bank: wanted })}>
      {me.banks.map(({ bank, name }) => (
        <Link key={bank} to={{ bank }}>
          {name ?? bank}
        </Link>
      ))}
      {me.role !== 'read' && (
        <Form action={action} submit={t('upload')}>
          <p>{t('firstFile')}</p>
          <Field label={t('bankId')} name="bank" defaultValue={wanted} required />
          <UploadFields />
        </Form>
      )}
      {action.data && <WrittenNote of={action.data} />}
      <div>
        <SignOut />
      </div>
    </Doorway>
  );
}
