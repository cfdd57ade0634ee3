import type { ReportListing, ReportName } from '@veghe/api-contract';
import { type ReactNode, useState } from 'react';
import { REPORTS } from '../../api/routes';
import { useResource } from '../../api/use-resource';
import { useBank } from '../../state/bank';
import { usePlace } from '../../state/place';
import { useLocale } from '../../text/locale';
import { Callout } from '../../ui/badge';
import { Choice, Field, Fields } from '../../ui/form';
import { Loaded } from '../../ui/outcome';
import { Panel } from '../../ui/panel';
import { ReportPreview } from './report-preview';

const FORMATS = [
  ['xlsx', 'Excel'],
  ['csv', 'CSV'],
  ['json', 'JSON'],
] as const;

function Reports({ listings }: { readonly listings: readonly ReportListing[] }): ReactNode {
  const { t, language } = useLocale();
  const { api, stream, firstDay, closedThrough } = useBank();
  const place = usePlace();
  const [name, setName] = useState<ReportName>('summary');
  const [date, setDate] = useState(place.date);
  const [revision, setRevision] = useState(place.revision);
  const query = { language, date, revision };
  const report = useResource(api.report(name, query), stream.snapshots);
  const description = listings.find((each) => each.name === name)?.description[language];
  return (
    <>
      <Panel title={t('chooseReport')} hint={description} wide>
        <Fields>
          <Choice
            label={t('report')}
            value={name}
            options={listings.map((each) => [each.name, each.title[language]])}
            onChange={({ target }) => setName(target.value as ReportName)}
          />
          <Field
            label={t('dayOrLatest')}
            type="date"
            min={firstDay}
            max={closedThrough}
            defaultValue={date}
            onChange={({ target }) => target.validity.valid && setDate(target.value)}
          />
          <Field
            label={t('revision')}
            type="number"
            min={1}
            placeholder={t('theLatest')}
            defaultValue={revision}
            onChange={({ target }) => setRevision(target.value)}
          />
        </Fields>
        <Callout tone="info">{t('notForFiling')}</Callout>
        {report.data && (
          <div className="buttons">
            {FORMATS.map(([format, label]) => (
              <a
                key={format}
                className={format === 'xlsx' ? 'button primary' : 'button'}
                href={api.report(name, { ...query, format })}
                download
              >
                {t('download', { format: label })}
              </a>
            ))}
            <button onClick={() => print()}>{t('print')}</button>
          </div>
        )}
      </Panel>
      <Loaded of={report}>{(made) => <ReportPreview report={made} />}</Loaded>
    </>
  );
}

export function ReportsPage(): ReactNode {
  return <Loaded of={useResource(REPORTS)}>{(listings) => <Reports listings={listings} />}</Loaded>;
}
