import { type ReactNode, useState } from 'react';
import { Amount, NoFigure } from '../figures/value';
import { isMoney } from '../text/format';
import { useLocale } from '../text/locale';
import { Empty } from '../ui/panel';
import { Table } from '../ui/table';
import { Plot, type PlotProps, Swatch } from './plot';
import { positionOf } from './series';

interface Props extends PlotProps {
  /** Heads the first column of its table. By default the points are days. */
  readonly axis?: string;
}

/** A plot with its legend, and the same values as a table. */
export function Chart({ axis, ...plot }: Props): ReactNode {
  const { t, format } = useLocale();
  const [isTable, setIsTable] = useState(false);
  const { title, points, series, unit, nameOf = (at) => format.day(at) } = plot;
  const drawn = points.filter((point) => series.some((each) => positionOf(point, each) !== null));
  if (drawn.length === 0) return <Empty>{t('nothingToDraw')}</Empty>;
  return (
    <div className="chart">
      <div className="legend">
        {series.map((each) => (
          <span key={each.key}>
            <Swatch of={each} />
            {each.label}
          </span>
        ))}
      </div>
      {isTable ? (
        <Table
          label={title}
          columns={[axis ?? t('day'), ...series.map(({ label }) => label)]}
          rows={drawn.map(({ at, values }) => ({
            key: at,
            cells: [
              nameOf(at),
              ...series.map(({ key }) =>
                values[key] === undefined ? (
                  <NoFigure />
                ) : (
                  <Amount value={values[key]} unit={unit} />
                ),
              ),
            ],
          }))}
        />
      ) : (
        <Plot {...plot} />
      )}
      <div className="legend">
        {isMoney(unit) && <span>{t('inUnit', { unit })}</span>}
        <button className="link" onClick={() => setIsTable(!isTable)}>
          {t(isTable ? 'showChart' : 'showTable')}
        </button>
      </div>
    </div>
  );
}
