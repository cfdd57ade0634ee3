import type { Explanation } from '@veghe/api-contract';
import type { ReactNode } from 'react';
import { Amount } from '../figures/value';
import { EXACT_SHARE_PLACES } from '../text/format';
import { useLocale } from '../text/locale';
import { Badge, Callout } from '../ui/badge';
import { English, Messages } from '../ui/panel';
import { Table } from '../ui/table';

export interface Step {
  readonly part: string;
  readonly label: string;
}

interface Props {
  readonly of: Explanation;
}

interface OpeningProps extends Props {
  readonly onOpen: (step: Step) => void;
}

function Parts({ of: { parts, partCount, date }, onOpen }: OpeningProps): ReactNode {
  const { t, format } = useLocale();
  const title = t('parts', { count: format.count(partCount) });
  return (
    <section>
      <h4>{title}</h4>
      <Table
        label={title}
        columns={[t('figure'), t('value')]}
        rows={parts.map((part) => ({
          key: part.part,
          cells: [
            <>
              <button className="link" onClick={() => onOpen(part)}>
                {part.label}
              </button>
              {part.date !== date && <span className="hint"> {format.day(part.date)}</span>}
            </>,
            <Amount value={part.value} unit={part.unit} />,
          ],
        }))}
      />
    </section>
  );
}

function Rules({ of: { rules } }: Props): ReactNode {
  const { t, named, format } = useLocale();
  return (
    <section>
      <h4>{t('rules')}</h4>
      <ul className="rows">
        {rules.map(({ citation, id, value, mark = 'nbm' }, index) => (
          <li key={index} className="rule">
            <English>{citation}</English>
            {id && <code>{value ? `${id} = ${format.value(value, 'number')}` : id}</code>}
            {mark !== 'nbm' && <Badge tone="warning">{named('mark', mark)}</Badge>}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Events({ of: { events, eventCount } }: Props): ReactNode {
  const { t, format } = useLocale();
  return (
    <section>
      <h4>{t('events', { count: format.count(eventCount) })}</h4>
      <ul className="rows">
        {events.map(({ seq, id, type, date, data }) => (
          <li key={seq}>
            <code>{type}</code>{' '}
            <span className="hint">
              {format.day(date)} · {t('entry', { seq: String(seq) })} · {id}
            </span>
            <dl className="event">
              {Object.entries(data as object).map(([name, value]) => (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{typeof value === 'string' ? value : JSON.stringify(value)}</dd>
                </div>
              ))}
            </dl>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Working({ of, onOpen }: OpeningProps): ReactNode {
  const { t, format } = useLocale();
  const { label, value, unit, date, revision, known, gaps, storedValue, formula } = of;
  return (
    <>
      <div>
        <h3>{label}</h3>
        <p className="headline">
          <Amount
            value={value}
            unit={unit}
            places={unit === 'share' ? EXACT_SHARE_PLACES : undefined}
          />
        </p>
        <p className="hint">
          {format.day(date)} ·{' '}
          {revision === 0 ? t('running') : t('closedRevision', { revision: String(revision) })} ·{' '}
          {t('knownThrough', { seq: String(known) })}
        </p>
      </div>
      {gaps.length > 0 && (
        <Callout tone="warning">
          {t('gapExplained')}
          <Messages of={gaps} />
        </Callout>
      )}
      {storedValue !== undefined && (
        <Callout tone="warning">
          {t('storedValue', { value: format.value(storedValue, unit) })}
        </Callout>
      )}
      <section>
        <h4>{t('formula')}</h4>
        <p className="formula" lang="en">
          {formula}
        </p>
      </section>
      {of.parts.length > 0 && <Parts of={of} onOpen={onOpen} />}
      {of.rules.length > 0 && <Rules of={of} />}
      {of.events.length > 0 && <Events of={of} />}
    </>
  );
}
