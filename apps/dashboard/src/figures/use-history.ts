import { type Day, earlier, eachDay } from '@veghe/values';
import { type Resource, useResource } from '../api/use-resource';
import type { Point } from '../charts/series';
import { useBank } from '../state/bank';
import { useDay } from '../state/day';

/**
 * A point for each day of the range. Closed days have their latest revision, and the day that is
 * shown has the values that are shown. Other days are empty, and a chart leaves a hole there.
 */
export function useHistory(keys: readonly string[], from: Day, to: Day): Resource<Point[]> {
  const { api, stream, firstDay = from } = useBank();
  const day = useDay();
  const { data, error } = useResource(
    api.history(keys, from, earlier(to, day.date)),
    stream.snapshots,
  );
  if (data === undefined) return { error };
  const known = new Map(data.map(({ date, figures }) => [date, figures]));
  known.set(day.date, day.status.figures);
  const days = [...eachDay(from, to)].filter((date) => date >= firstDay);
  return { data: days.map((date) => ({ at: date, values: known.get(date) ?? {} })), error };
}
