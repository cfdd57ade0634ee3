import { createHash } from 'node:crypto';
import type { StreamEvents } from '@veghe/api-contract';
import { type Change, type Journal } from '@veghe/journal';

/** JSON holds no line break, so no name in the data can start a field or an event. */
export function frame<Name extends keyof StreamEvents>(
  name: Name,
  data: StreamEvents[Name],
  id?: string,
): string {
  return `${id === undefined ? '' : `id: ${id}\n`}event: ${name}\ndata: ${JSON.stringify(data)}\n\n`;
}

/** Another node, or a rebuilt journal, has other changes under the same numbers. The hash tells. */
function idOf({ number, key }: Pick<Change, 'number' | 'key'>): string {
  return `${number}-${createHash('sha256').update(key).digest('hex').slice(0, 8)}`;
}

/** The id of the event after which a reader stands, once it has had this change. */
export function idAt({ changes }: Journal, number: number): string {
  const [change] = number === 0 ? [] : changes.after(number - 1, 1);
  return change === undefined ? '0' : idOf(change);
}

/** The number of the change with this id, if this journal made it. */
export function numberOf(journal: Journal, id: string): number | undefined {
  const number = Number(/^\d{1,15}/.exec(id)?.[0] ?? 0);
  return idAt(journal, number) === id ? number : undefined;
}

export function changeFrame(made: Change): string {
  const { date } = made;
  return made.type === 'alert'
    ? frame('alert', { change: made.change, date, alert: made.alert }, idOf(made))
    : frame('snapshot', { date, revision: made.revision }, idOf(made));
}
