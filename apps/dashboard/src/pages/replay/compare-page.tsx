import type { Diff } from '@veghe/api-contract';
import { addDays, isDay } from '@veghe/values';
import type { ReactNode } from 'react';
import { read } from '../../api/routes';
import { useAction } from '../../api/use-action';
import { useBank } from '../../state/bank';
import { usePlace } from '../../state/place';
import { useLocale } from '../../text/locale';
import { type Entered, Field, Fields, Form } from '../../ui/form';
import { Panel } from '../../ui/panel';
import { AlertMoves, Changes } from './changes';

function Result({ diff }: { readonly diff: Diff }): ReactNode {
  const { t, format } = useLocale();
  const nameOf = ({ date, revision }: Diff['before']): string =>
    `${format.day(date)} (${revision ? t('closedRevision', { revision: String(revision) }) : t('running')})`;
  const [before, after] = [diff.before, diff.after].map(({ date, revision, known }) =>
    revision ? { date, revision } : { date, asOf: String(known) },
  );
  return (
    <>
      <Panel title={t('whatMoved')} hint={`${nameOf(diff.before)} → ${nameOf(diff.after)}`} wide>
        <Changes changes={diff.changes} before={before} after={after} />
      </Panel>
      <AlertMoves raised={diff.raised} cleared={diff.cleared} />
    </>
  );
}

export function ComparePage(): ReactNode {
  const { t } = useLocale();
  const { api, firstDay, closedThrough = '' } = useBank();
  const { date: to = closedThrough } = usePlace();
  const action = useAction((entered: Entered) => {
    const names = ['from', 'fromRevision', 'to', 'toRevision'];
    return read(api.diff(Object.fromEntries(names.map((name) => [name, entered.text(name)]))));
  });
  const revision = { type: 'number', min: 1, placeholder: t('theLatest') };
  return (
    <>
      <Panel title={t('compareTitle')} hint={t('compareHint')} wide>
        <Form action={action} submit={t('compare')}>
          <Fields>
            <Field
              label={t('from')}
              name="from"
              type="date"
              min={firstDay}
              defaultValue={isDay(to) ? addDays(to, -1) : ''}
              required
            />
            <Field label={t('fromRevision')} name="fromRevision" {...revision} />
            <Field
              label={t('to')}
              name="to"
              type="date"
              min={firstDay}
              defaultValue={to}
              required
            />
            <Field label={t('toRevision')} name="toRevision" {...revision} />
          </Fields>
        </Form>
      </Panel>
      {action.data && <Result diff={action.data} />}
    </>
  );
}
