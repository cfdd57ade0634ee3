import type { Status } from '@veghe/api-contract';
import { type Resource, useResource } from '../api/use-resource';
import { DayFigures } from '../figures/day-figures';
import { useBank } from './bank';
import { requiredContext } from './context';
import { usePlace } from './place';

export const [DayContext, useDay] = requiredContext<DayFigures>('day');

/** The figures that the address asks for: running, closed, or as known at some time. */
export function useChosenDay(): Resource<DayFigures> {
  const { api, stream, running, closedThrough = '' } = useBank();
  const { date, revision, asOf } = usePlace();
  const isClosed = date !== undefined && date <= closedThrough && asOf === undefined;
  const isLatest =
    asOf === undefined && !isClosed && (date === undefined || date === running.data?.date);
  const source = isClosed ? api.snapshot(date, revision) : api.status({ date, asOf });
  const mayMove = !isClosed && asOf === undefined;
  const asked = useResource<Status>(
    isLatest ? undefined : source,
    mayMove ? running.data?.journal.seq : stream.snapshots,
  );
  const { data, error } = isLatest ? running : asked;
  return { data: data && new DayFigures(data, { isLatest, asOf }), error };
}
