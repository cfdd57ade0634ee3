import type { Report, ReportCell, ReportRow, ReportTable } from '@veghe/api-contract';
import type { ReactNode } from 'react';
import { Amount, Explained, NoFigure } from '../../figures/value';
import { useBank } from '../../state/bank';
import { useLocale } from '../../text/locale';
import { Callout } from '../../ui/badge';
import { Messages } from '../../ui/panel';
import { type Row, Table } from '../../ui/table';

interface Props {
  readonly report: Report;
}

const ROW_KINDS: Partial<Record<ReportRow['role'], Row['kind']>> = {
  heading: 'heading',
  result: 'total',
  total: 'total',
};

function Cell({ report, row, cell }: Props & { row: ReportRow; cell: ReportCell }): ReactNode {
  if (cell.kind === 'none') return <NoFigure />;
  const amount =
    cell.kind === 'gap' ? (
      <Amount value={undefined} unit="number" />
    ) : (
      <Amount value={cell.value} unit={cell.unit} places={cell.places} />
    );
  const { date = report.date } = row;
  const { figure: key } = cell;
  const source = report.sources.find((each) => each.date === date);
  if (key === undefined || source === undefined) return amount;
  return <Explained at={{ key, date, revision: source.revision }}>{amount}</Explained>;
}

function Part({ report, table }: Props & { readonly table: ReportTable }): ReactNode {
  const rows = table.rows.map((row, index) => ({
    key: String(index),
    kind: ROW_KINDS[row.role],
    cells: [
      row.label,
      ...(row.role === 'heading' ? [] : row.cells).map((cell) => (
        <Cell report={report} row={row} cell={cell} />
      )),
    ],
  }));
  return (
    <section>
      <h3>{table.title}</h3>
      {rows.length > 0 && <Table label={table.title} columns={table.columns} rows={rows} />}
      {table.notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
    </section>
  );
}

export function ReportPreview({ report }: Props): ReactNode {
  const { t, format } = useLocale();
  const { name = report.bank } = useBank();
  const { title, subtitle, date, revision, journal, disclaimer, warnings, gaps, notices } = report;
  return (
    <article className="panel report wide">
      <div>
        <h2>
          {title} · {name}
        </h2>
        <p>{subtitle}</p>
        <p className="hint">
          {format.day(date)} · {t('closedRevision', { revision: String(revision) })} ·{' '}
          {t('knownThrough', { seq: String(journal.seq) })}
        </p>
      </div>
      {warnings.map((warning) => (
        <Callout key={warning} tone="warning">
          {warning}
        </Callout>
      ))}
      <div className="report-tables">
        {report.sections
          .flatMap(({ tables }) => tables)
          .map((table, index) => (
            <Part key={index} report={report} table={table} />
          ))}
      </div>
      <Messages of={gaps} />
      {notices.length > 0 && (
        <details>
          <summary>{t('notices', { count: format.count(notices.length) })}</summary>
          <Messages of={notices} />
        </details>
      )}
      <p className="hint">{disclaimer}</p>
    </article>
  );
}
