import { DATE_ORDERS, DECIMAL_MARKS, DELIMITERS, ENCODINGS } from '@veghe/file-forms';
import type { ReactNode } from 'react';
import type { BankApi, Written } from '../../api/routes';
import { useLocale } from '../../text/locale';
import { Choice, type Entered, Field, Fields } from '../../ui/form';

const TYPED = ['type', 'date', 'sheet', 'mapping'] as const;

const CHOSEN = [
  ['decimal', DECIMAL_MARKS],
  ['dateOrder', DATE_ORDERS],
  ['delimiter', Object.keys(DELIMITERS)],
  ['encoding', ENCODINGS],
] as const;

export function upload(api: BankApi, entered: Entered): Promise<Written> {
  const names = [...TYPED, ...CHOSEN.map(([name]) => name)];
  return api.upload(entered.file('file'), {
    ...Object.fromEntries(names.map((name) => [name, entered.text(name)])),
    ignore: entered.text('ignore')?.split(/\s*;\s*/),
  });
}

/** The file, and the flags of `veghe ingest` for what the file itself does not settle. */
export function UploadFields(): ReactNode {
  const { t, named } = useLocale();
  return (
    <>
      <Field label={t('file')} name="file" type="file" required />
      <details>
        <summary>{t('readingOptions')}</summary>
        <Fields>
          {TYPED.map((name) => (
            <Field
              key={name}
              label={t(`option.${name}`)}
              name={name}
              type={name === 'date' ? 'date' : 'text'}
            />
          ))}
          {CHOSEN.map(([name, values]) => (
            <Choice
              key={name}
              label={t(`option.${name}`)}
              name={name}
              options={[
                ['', t('fromTheFile')],
                ...values.map((value) => [value, named('form', value)] as const),
              ]}
            />
          ))}
          <Field label={t('option.ignore')} name="ignore" />
        </Fields>
      </details>
    </>
  );
}
