import type { ReactNode } from 'react';
import { ApiError } from '../api/client';
import type { Resource } from '../api/use-resource';
import { useLocale } from '../text/locale';
import { Callout } from './badge';
import { English } from './panel';
import { Table } from './table';

/** Why a request failed, with each fault of its input. */
export function Failure({ error }: { readonly error?: Error }): ReactNode {
  const { t } = useLocale();
  if (error === undefined) return null;
  if (!(error instanceof ApiError)) return <Callout tone="critical">{error.message}</Callout>;
  if (error.problem === undefined) return <Callout tone="critical">{t('unreachable')}</Callout>;
  const { detail, faults = [] } = error.problem;
  return (
    <Callout tone="critical">
      <English>{detail}</English>
      {faults.length > 0 && (
        <Table
          label={t('faults')}
          columns={[t('line'), t('field'), t('cause')]}
          textColumns={3}
          rows={faults.map(({ line, field, cause }, index) => ({
            key: String(index),
            cells: [line ?? '–', <code>{field ?? '–'}</code>, <English>{cause}</English>],
          }))}
        />
      )}
    </Callout>
  );
}

interface Props<Answer> {
  readonly of: Resource<Answer>;
  readonly children: (data: Answer) => ReactNode;
}

export function Loaded<Answer>({ of: { data, error }, children }: Props<Answer>): ReactNode {
  const { t } = useLocale();
  return (
    <>
      <Failure error={error} />
      {data !== undefined && children(data)}
      {data === undefined && error === undefined && (
        <p className="empty" aria-busy="true">
          {t('loading')}
        </p>
      )}
    </>
  );
}
