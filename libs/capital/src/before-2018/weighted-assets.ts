import { type Entry } from '@veghe/events';
import { type Figure, figure, type Sheet, shown } from '@veghe/figures';
import { type Reference } from '@veghe/reference';
import { CAPITAL_2001 } from '@veghe/rulebook';
import { type ReadonlyTable } from '@veghe/state';
import {
  type Currency,
  type Decimal,
  decimal,
  getOrCreate,
  groupBy,
  isGap,
  type Known,
  MDL,
  ONE,
  sortedBy,
  whenKnown,
  ZERO,
} from '@veghe/values';
import { awaitsFeed, total } from '../arithmetic';
import { type Exposure, type FactorRow, type WeightRow, type WeightTable } from './weight-table';

type Report = Entry<'exposure.reported'>;

const RULES = [CAPITAL_2001.cite('7')];

/** Exposures that take the same rows of the table, in one currency. */
interface Pool {
  readonly rows: Known<{ weight: WeightRow; factor: FactorRow | undefined }>;
  readonly currency: Currency;
  readonly members: Set<Report>;
  amount: Decimal;
}

function carryingAmount({ amount, allowance }: Exposure): Decimal {
  return decimal(amount).minus(allowance ?? 0);
}

function converted(name: string, { rows, currency, members, amount }: Pool): Figure {
  const factor = whenKnown([rows], (known) =>
    known.factor ? decimal(known.factor.data.factor) : ONE,
  );
  const value = whenKnown([factor], (known) => amount.times(known));
  return figure(name, currency, value, () => ({
    formula: `amounts less allowances ${shown(amount, currency)} × conversion factor ${shown(factor, 'share')}`,
    rules: RULES,
    entries: isGap(rows) ? [] : [rows.weight, rows.factor ?? []].flat().map(({ seq }) => seq),
    parts: sortedBy(members, ({ data }) => data.exposure).map(({ data, seq }) =>
      figure(`exposure "${data.exposure}"`, currency, carryingAmount(data), () => ({
        formula: `${shown(decimal(data.amount), currency)} less its allowance`,
        entries: [seq],
      })),
    ),
  }));
}

/** Risk-weighted assets under 269/2001. A bank that is never under it pays nothing for this. */
export class WeightedAssets {
  private pools: Map<string, Pool> | undefined;
  /** Counterparties whose first definition could move an exposure out of a gap. */
  private readonly awaited = new Set<string>();

  constructor(
    private readonly reference: Reference,
    private readonly exposures: ReadonlyTable<Report>,
    private readonly table: WeightTable,
  ) {
    const forget = (): void => (this.pools = undefined);
    table.watch(forget);
    reference.counterparties.watch((id, before, after) => {
      const isNewlyNamed = before === undefined && !this.awaited.has(id);
      const isAlike =
        before?.data.kind === after?.data.kind && before?.data.country === after?.data.country;
      if (!isNewlyNamed && !isAlike) forget();
    });
    exposures.watch((_id, before, after) => {
      if (this.pools === undefined) return;
      if (before !== undefined) this.remove(this.pools, before);
      if (after !== undefined) this.add(this.pools, after);
    });
  }

  /** Publishes the amounts at each weight, and returns their sum. */
  report(sheet: Sheet): Figure {
    const pools = sortedBy(this.currentPools(), ([key]) => key).map(([, pool]) => pool);
    const byWeight = groupBy(pools, ({ rows }) =>
      isGap(rows) ? undefined : decimal(rows.weight.data.weight).times(100).toString(),
    );
    const lines = [...byWeight].map(([percent, same]) => {
      const amounts = same.map((pool) => {
        sheet.valuedIn(pool.currency);
        return this.reference.rates.partInMdl(
          converted(`${pool.currency} exposures`, pool),
          pool.currency,
        );
      });
      if (percent === undefined) return total('exposures without a weight', amounts, RULES);
      const exposure = sheet.publish(total(`capital.assetsAtWeight.${percent}`, amounts, RULES));
      const value = whenKnown([exposure.value], (amount) => amount.times(percent).div(100));
      return figure(`weighted at ${percent}%`, MDL, value, () => ({
        formula: `${shown(exposure.value, MDL)} × ${percent}%`,
        rules: RULES,
        parts: [exposure],
      }));
    });
    const all = total('capital.totalExposure', lines, RULES);
    const credit = sheet.need('credit.exposure');
    return awaitsFeed(credit, 'exposures') ? { ...all, value: credit.value } : all;
  }

  private currentPools(): Map<string, Pool> {
    if (this.pools === undefined) {
      this.pools = new Map();
      this.awaited.clear();
      for (const report of this.exposures.values()) this.add(this.pools, report);
    }
    return this.pools;
  }

  private place({ data }: Report): [key: string, rows: Pool['rows']] {
    const rows = whenKnown(
      [this.table.weightOf(data), this.table.factorOf(data)],
      (weight, factor) => ({ weight, factor }),
    );
    const source = isGap(rows)
      ? rows.causes.map(({ message }) => message).join()
      : `${rows.weight.seq} ${rows.factor?.seq}`;
    return [`${data.currency} ${source}`, rows];
  }

  private add(pools: Map<string, Pool>, report: Report): void {
    const [key, rows] = this.place(report);
    const { currency, counterparty } = report.data;
    const pool = getOrCreate(pools, key, () => ({
      rows,
      currency,
      members: new Set<Report>(),
      amount: ZERO,
    }));
    pool.members.add(report);
    pool.amount = pool.amount.plus(carryingAmount(report.data));
    if (isGap(rows) && counterparty !== undefined) this.awaited.add(counterparty);
  }

  private remove(pools: Map<string, Pool>, report: Report): void {
    const [key] = this.place(report);
    const pool = pools.get(key) as Pool;
    pool.members.delete(report);
    pool.amount = pool.amount.minus(carryingAmount(report.data));
    if (pool.members.size === 0) pools.delete(key);
  }
}
