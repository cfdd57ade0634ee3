import type { ReactNode } from 'react';
import { useDay } from '../state/day';
import { useLocale } from '../text/locale';
import { Empty, Panel } from '../ui/panel';
import { Table } from '../ui/table';
import { Value } from './value';

interface Props {
  readonly title: string;
  /** Keys in the order to show, or a pattern, whose keys come in the catalogue's order. */
  readonly of: readonly string[] | RegExp;
  readonly totals?: readonly string[];
}

/** Those of the figures that the day has, each with its label. */
export function FigureTable({ title, of, totals = [] }: Props): ReactNode {
  const { t, describe } = useLocale();
  const day = useDay();
  const keys =
    of instanceof RegExp
      ? day.keys.filter((key) => of.test(key)).sort((a, b) => describe(a).order - describe(b).order)
      : of.filter((key) => day.has(key));
  if (keys.length === 0) return <Empty>{t('noFigures')}</Empty>;
  return (
    <Table
      label={title}
      columns={[t('figure'), t('value')]}
      rows={keys.map((key) => ({
        key,
        kind: totals.includes(key) ? 'total' : undefined,
        cells: [describe(key).label, <Value of={key} />],
      }))}
    />
  );
}

export function FigurePanel(props: Props): ReactNode {
  return (
    <Panel title={props.title}>
      <FigureTable {...props} />
    </Panel>
  );
}
