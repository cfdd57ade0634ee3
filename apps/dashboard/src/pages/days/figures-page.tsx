import { groupBy } from '@veghe/values';
import { type ReactNode, useState } from 'react';
import { Findings } from '../../figures/findings';
import { Value } from '../../figures/value';
import { useDay } from '../../state/day';
import { useLocale } from '../../text/locale';
import { Field } from '../../ui/form';
import { Empty, Panel } from '../../ui/panel';
import { type Row, Table } from '../../ui/table';
import { AsKnownThen, Revisions } from './revisions';

/** People type Romanian without its diacritics too. */
function plain(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
}

function AllFigures(): ReactNode {
  const { t, named, describe } = useLocale();
  const day = useDay();
  const [sought, setSought] = useState('');
  const words = plain(sought).split(' ');
  const keys = day.keys
    .filter((key) => words.every((word) => plain(`${describe(key).label} ${key}`).includes(word)))
    .sort((a, b) => describe(a).order - describe(b).order);
  const rows = [...groupBy(keys, (key) => key.split('.')[0] ?? key)].flatMap(
    ([area, members]): Row[] => [
      { key: area, kind: 'heading', cells: [named('area', area)] },
      ...members.map((key) => ({
        key,
        cells: [describe(key).label, <code>{key}</code>, <Value of={key} />],
      })),
    ],
  );
  const search = (
    <Field
      label={t('search')}
      type="search"
      value={sought}
      onChange={({ target }) => setSought(target.value)}
    />
  );
  return (
    <Panel title={t('figures')} hint={t('figuresHint')} aside={search} wide>
      {rows.length === 0 ? (
        <Empty>{t('noneHere')}</Empty>
      ) : (
        <Table
          label={t('figures')}
          columns={[t('figure'), t('key'), t('value')]}
          textColumns={2}
          rows={rows}
        />
      )}
    </Panel>
  );
}

export function FiguresPage(): ReactNode {
  return (
    <>
      <Revisions />
      <AsKnownThen />
      <AllFigures />
      <Findings about={['']} />
    </>
  );
}
