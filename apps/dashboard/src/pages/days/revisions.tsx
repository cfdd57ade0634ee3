import type { Revision } from '@veghe/api-contract';
import type { ReactNode } from 'react';
import { useAction } from '../../api/use-action';
import { read } from '../../api/routes';
import { useResource } from '../../api/use-resource';
import { useBank } from '../../state/bank';
import { useDay } from '../../state/day';
import { go } from '../../state/place';
import { useLocale } from '../../text/locale';
import { type Entered, Field, Fields, Form } from '../../ui/form';
import { Link } from '../../ui/link';
import { Loaded } from '../../ui/outcome';
import { Empty, Panel } from '../../ui/panel';
import { Table } from '../../ui/table';
import { Changes } from '../replay/changes';

function RevisionTable({ revisions }: { readonly revisions: readonly Revision[] }): ReactNode {
  const { t, format } = useLocale();
  const { date, status } = useDay();
  const shown = revisions.find(({ revision }) => revision === status.revision);
  return (
    <>
      <Table
        label={t('revisions')}
        columns={[t('revision'), t('closedBy'), t('closedAt'), t('figuresChanged')]}
        textColumns={3}
        rows={revisions.map(({ revision, closedBy, closedAt, changes }) => ({
          key: String(revision),
          kind: revision === shown?.revision ? 'total' : undefined,
          cells: [
            <Link
              to={{ date, revision: String(revision), asOf: undefined }}
              aria-current={revision === shown?.revision}
            >
              {t('revision')} {revision}
            </Link>,
            closedBy,
            format.instant(closedAt),
            revision === 1 ? '–' : format.count(changes.length),
          ],
        }))}
      />
      {shown && shown.revision > 1 && (
        <details>
          <summary>{t('whatChanged')}</summary>
          <Changes
            changes={shown.changes}
            before={{ date, revision: shown.revision - 1 }}
            after={{ date, revision: shown.revision }}
          />
        </details>
      )}
    </>
  );
}

export function Revisions(): ReactNode {
  const { t } = useLocale();
  const { api, stream, closedThrough = '' } = useBank();
  const { date } = useDay();
  const isClosed = date <= closedThrough;
  const revisions = useResource(isClosed ? api.revisions(date) : undefined, stream.snapshots);
  return (
    <Panel title={t('revisions')} hint={t('revisionsHint')}>
      {isClosed ? (
        <Loaded of={revisions}>{(all) => <RevisionTable revisions={all} />}</Loaded>
      ) : (
        <Empty>{t('notClosedYet')}</Empty>
      )}
    </Panel>
  );
}

export function AsKnownThen(): ReactNode {
  const { t } = useLocale();
  const { api } = useBank();
  const { date } = useDay();
  const action = useAction(async (entered: Entered) => {
    const asOf = entered.text('entry') ?? entered.text('time');
    if (asOf === undefined) throw new Error(t('giveTimeOrEntry'));
    // Asking first keeps a refusal beside the form.
    const { journal } = await read(api.status({ date, asOf }));
    go({ date, revision: undefined, asOf: String(journal.seq) });
  });
  return (
    <Panel title={t('asKnownThen')} hint={t('asKnownThenHint')}>
      <Form action={action} submit={t('show')}>
        <Fields>
          <Field label={t('timeInChisinau')} name="time" type="datetime-local" />
          <Field label={t('orEntry')} name="entry" type="number" min={1} />
        </Fields>
      </Form>
    </Panel>
  );
}
