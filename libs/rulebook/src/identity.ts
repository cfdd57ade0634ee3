import { sortedBy } from '@veghe/values';
import { RULES } from './rule';

/**
 * Raise this whenever the same events give other figures, or a projection stores other state.
 * Checkpoints of another edition are discarded, and the next close restates what differs.
 */
const EDITION = 1;

/** FNV-1a. It tells rulebooks apart; it guards against nobody. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index += 1) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}

let identity: string | undefined;

/** The name that each snapshot carries. It changes with any number of the rulebook. */
export function rulebookId(): string {
  identity ??= `nbm-${EDITION}-${fingerprint(
    sortedBy(RULES.values(), ({ id }) => id)
      .map(({ id, value, from, until }) => [id, value.toString(), from, until].join())
      .join(';'),
  )}`;
  return identity;
}
