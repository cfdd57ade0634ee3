import { addDays, type Day } from '@veghe/values';
import type { ReactNode } from 'react';
import { useHistory } from '../figures/use-history';
import { useDay } from '../state/day';
import { useLocale } from '../text/locale';
import { Loaded } from '../ui/outcome';
import { Panel } from '../ui/panel';
import { Chart } from './chart';
import type { Point, Series, Threshold } from './series';

const USUAL_DAYS = 90;

interface Props {
  readonly title: string;
  /** Figures of one unit. A label is by default the catalogue's. */
  readonly series: readonly [Figure, ...Figure[]];
  readonly thresholds?: readonly Threshold[];
  /** By default the days up to the one that is shown. */
  readonly range?: { readonly from: Day; readonly to: Day };
  /** Fills in days that have no figures yet. */
  readonly ahead?: Point['values'];
  readonly wide?: boolean;
}

type Figure = Omit<Series, 'label'> & { readonly label?: string };

export function HistoryChart({ title, series, thresholds, range, ahead, wide }: Props): ReactNode {
  const { t, format, describe } = useLocale();
  const day = useDay();
  const { from, to } = range ?? { from: addDays(day.date, 1 - USUAL_DAYS), to: day.date };
  const keys = series.map(({ key }) => key);
  const history = useHistory(keys, from, to);
  const hint = t('range', { from: format.day(from), to: format.day(to) });
  return (
    <Panel title={title} hint={hint} wide={wide}>
      <div className="chart-space">
        <Loaded of={history}>
          {(points) => (
            <Chart
              title={title}
              points={points.map((each) =>
                ahead && each.at > day.date ? { ...each, values: ahead } : each,
              )}
              series={series.map((each) => ({ label: describe(each.key).label, ...each }))}
              unit={describe(series[0].key).unit}
              thresholds={thresholds}
              runningDay={day.isRunning ? day.date : undefined}
            />
          )}
        </Loaded>
      </div>
    </Panel>
  );
}
