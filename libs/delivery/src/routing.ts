import { type AlertRecord } from '@veghe/engine';
import { isWorse, type Severity } from '@veghe/figures';
import { matchesKey } from '@veghe/api-contract';

/** docs/alerts.md describes each. */
export const ALERT_KINDS = [
  'reserve.at-risk',
  'reserve.deficit',
  'reserve.blocking-due',
  'reserve.release-due',
  'trading-book.warning',
  'trading-book.breach',
  'fx.limit',
  'capital.warning',
  'capital.buffer',
  'capital.breach',
  'capital.trigger',
  'operational.approach',
  'limit.breach',
  'data.gap',
  'data.stale',
  'data.mismatch',
  'data.incomplete',
  'feed.silent',
  'day.unclosed',
];

export interface Routing {
  /** Kinds, or families such as `reserve.*`. Left out, every kind. */
  readonly kinds?: readonly string[];
  readonly minSeverity: Severity;
  readonly banks?: readonly string[];
}

export function isRouted({ kinds, minSeverity, banks }: Routing, alert: AlertRecord): boolean {
  return (
    !isWorse(minSeverity, alert.severity) &&
    (banks?.includes(alert.bank) ?? true) &&
    (kinds?.some((pattern) => matchesKey(pattern, alert.kind)) ?? true)
  );
}
