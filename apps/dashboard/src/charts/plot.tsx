import type { ReactNode } from 'react';
import {
  Bar,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceLine,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import { Amount, NoFigure } from '../figures/value';
import { useLocale } from '../text/locale';
import {
  isColumn,
  LOOKS,
  type Point,
  positionOf,
  type Series,
  type Threshold,
  ticksFor,
} from './series';

export interface PlotProps {
  readonly title: string;
  readonly points: readonly Point[];
  readonly series: readonly Series[];
  readonly unit: string;
  readonly thresholds?: readonly Threshold[];
  /** Names a point that is not a day. */
  readonly nameOf?: (at: string) => string;
  /** The day whose values may still change. */
  readonly runningDay?: string;
}

const INK = { text: '#566277', grid: '#e8ebf0', axis: '#b9c1ce', hard: '#b3261e', soft: '#8a5a00' };
const TICK = { fontSize: 11, fill: INK.text };

export function Swatch({ of: { look } }: { readonly of: Series }): ReactNode {
  const { colour, width, dash } = LOOKS[look];
  return (
    <svg width="20" height="10" aria-hidden="true">
      <path d="M0 5h20" stroke={colour} strokeWidth={width} strokeDasharray={dash} />
    </svg>
  );
}

function Tip({ at, points, series, unit, nameOf }: PlotProps & { at: unknown }): ReactNode {
  const { format } = useLocale();
  const point = points.find((each) => each.at === at);
  if (point === undefined) return null;
  return (
    <div className="tip" role="status">
      <strong>{nameOf?.(point.at) ?? format.longDay(point.at)}</strong>
      {series.map((each) => {
        const value = point.values[each.key];
        return (
          <p key={each.key}>
            <Swatch of={each} />
            {each.label}
            {value === undefined ? <NoFigure /> : <Amount value={value} unit={unit} />}
          </p>
        );
      })}
    </div>
  );
}

function markOf(series: Series, points: readonly Point[]): ReactNode {
  const { colour, width, dash } = LOOKS[series.look];
  const shared = {
    name: series.label,
    dataKey: (point: Point) => positionOf(point, series),
    isAnimationActive: false,
  };
  if (isColumn(series))
    return <Bar key={series.key} {...shared} fill={colour} stackId="all" maxBarSize={28} />;

  // A value between two holes has no line, and would not be seen without a dot. A dashed line's is hollow.
  const isHole = (point?: Point): boolean => point?.values[series.key] === undefined;
  const dot = ({ index, cx, cy }: { index: number; cx?: number; cy?: number }): ReactNode =>
    !isHole(points[index]) &&
    isHole(points[index - 1]) &&
    isHole(points[index + 1]) && (
      <circle
        key={index}
        cx={cx}
        cy={cy}
        r={dash ? 4.5 : 3}
        stroke={colour}
        strokeWidth={1.5}
        fill={dash ? 'none' : colour}
      />
    );
  return (
    <Line
      key={series.key}
      {...shared}
      type={series.stepped ? 'stepAfter' : 'linear'}
      stroke={colour}
      strokeWidth={width}
      strokeDasharray={dash}
      dot={dot}
    />
  );
}

function lineOf({ value, label, isHard }: Threshold): ReactNode {
  const colour = isHard ? INK.hard : INK.soft;
  return (
    <ReferenceLine
      key={label}
      y={value.toNumber()}
      stroke={colour}
      strokeDasharray={isHard ? undefined : '5 4'}
      label={{ ...TICK, value: label, position: 'insideBottomLeft', fill: colour }}
    />
  );
}

export function Plot(props: PlotProps): ReactNode {
  const { t, format } = useLocale();
  const { title, points, series, unit, thresholds = [], nameOf, runningDay } = props;
  const ticks = ticksFor([
    ...points.flatMap((point) => series.flatMap((each) => positionOf(point, each) ?? [])),
    ...thresholds.map(({ value }) => value.toNumber()),
    // A column's length says nothing unless it starts at zero.
    ...(series.some(isColumn) || unit === 'share' ? [0] : []),
  ]);
  return (
    <ComposedChart
      responsive
      className="plot"
      aria-label={title}
      data={points}
      stackOffset="sign"
      margin={{ top: 8, right: 8, bottom: 0, left: 0 }}
    >
      <CartesianGrid vertical={false} stroke={INK.grid} />
      <XAxis
        dataKey="at"
        tick={TICK}
        tickLine={false}
        stroke={INK.axis}
        minTickGap={nameOf ? 4 : 28}
        tickFormatter={(at: string) => (nameOf ? at : format.shortDay(at))}
      />
      <YAxis
        width={58}
        tick={TICK}
        tickLine={false}
        axisLine={false}
        ticks={ticks}
        domain={[Math.min(...ticks), Math.max(...ticks)]}
        tickFormatter={(position: number) => format.tick(position, unit)}
      />
      <Tooltip
        filterNull={false}
        isAnimationActive={false}
        content={({ label }) => <Tip {...props} at={label} />}
      />
      {series.map((each) => markOf(each, points))}
      {thresholds.map(lineOf)}
      {runningDay && (
        <ReferenceLine
          x={runningDay}
          stroke={INK.axis}
          strokeDasharray="2 2"
          label={{ ...TICK, value: t('running'), position: 'insideTopRight' }}
        />
      )}
    </ComposedChart>
  );
}
