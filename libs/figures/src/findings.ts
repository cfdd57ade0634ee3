import {
  counted,
  type Decimal,
  fixed,
  type GapCause,
  getOrCreate,
  grouped,
  groupBy,
  isGap,
  type Known,
  MONEY_PLACES,
  percent,
  SHARE_PLACES,
  sortedBy,
} from '@veghe/values';
import { type Unit } from './figure';
import { type Sheet } from './sheet';
import { type Alert, alertKey, type Findings, type ReportedGap } from './snapshot';

/** A value as a snapshot holds it. */
export function publishedText(value: Decimal, unit: Unit): string {
  if (unit === 'count') return fixed(value, 0);
  return fixed(value, unit === 'share' || unit === 'number' ? SHARE_PLACES : MONEY_PLACES);
}

/** A value as formulas and messages show it to people. */
export function shown(value: Known<Decimal>, unit: Unit): string {
  if (isGap(value)) return 'unknown';
  if (unit === 'share') return percent(value, Math.min(Math.max(value.decimalPlaces() - 2, 0), 4));
  if (unit === 'count') return grouped(value, 0);
  if (unit === 'number') return grouped(value, Math.min(value.decimalPlaces(), SHARE_PLACES));
  return `${grouped(value)} ${unit}`;
}

interface Blockage {
  readonly cause: GapCause;
  readonly figures: Set<string>;
}

/** A loan book sent before its borrowers would otherwise put 500,000 gaps in each snapshot. */
export const MAX_GAPS_OF_A_KIND = 20;

function kindOf({ cause }: Blockage): string {
  return cause.subject.split(':', 1).join();
}

function summarised(kind: string, all: Blockage[]): Blockage[] {
  const sorted = sortedBy(all, ({ cause }) => cause.message);
  const rest = sorted.splice(MAX_GAPS_OF_A_KIND);
  if (rest.length === 0) return sorted;
  const figures = new Set<string>();
  for (const blockage of rest) for (const key of blockage.figures) figures.add(key);
  const cause: GapCause = {
    subject: `${kind}:*`,
    message: `Not listed: ${counted(rest.length, 'more gap')} of the kind "${kind}".`,
    raisesAlert: rest.some((blockage) => blockage.cause.raisesAlert),
  };
  return [...sorted, { cause, figures }];
}

function blockagesOf(sheet: Sheet): Blockage[] {
  const byMessage = new Map<string, Blockage>();
  for (const { key, value } of sheet.figures.values()) {
    if (!isGap(value)) continue;
    for (const cause of value.causes) {
      getOrCreate(byMessage, cause.message, () => ({
        cause,
        figures: new Set<string>(),
      })).figures.add(key);
    }
  }
  const byKind = sortedBy(groupBy(byMessage.values(), kindOf), ([kind]) => kind);
  return byKind.flatMap(([kind, all]) => summarised(kind, all));
}

function gapAlerts(blockages: readonly Blockage[]): Alert[] {
  const causes = blockages.map(({ cause }) => cause).filter(({ raisesAlert }) => raisesAlert);
  return [...groupBy(causes, ({ subject }) => subject)].map(([subject, same]) => ({
    kind: 'data.gap',
    subject,
    severity: 'warning',
    message: same.map(({ message }) => message).join(' '),
  }));
}

/** Rounds and sorts a sheet, so that equal results are equal byte for byte. */
export function findingsOn(sheet: Sheet): Findings {
  const figures: Record<string, string> = {};
  for (const { key, value, unit } of sortedBy(sheet.figures.values(), (each) => each.key)) {
    if (!isGap(value)) figures[key] = publishedText(value, unit);
  }
  const blockages = blockagesOf(sheet);
  const gaps = blockages.map(({ cause, figures: keys }): ReportedGap => ({
    figures: [...keys].sort(),
    message: cause.message,
  }));
  const raised = [...sheet.alerts.values()].map(({ kind, subject, severity, message }): Alert => ({
    kind,
    subject,
    severity,
    message,
  }));
  return {
    figures,
    alerts: sortedBy([...raised, ...gapAlerts(blockages)], alertKey),
    gaps,
    notices: sortedBy(sheet.notices, (notice) => `${alertKey(notice)} ${notice.message}`),
  };
}
