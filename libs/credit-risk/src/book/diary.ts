import { crossesEdge } from '@veghe/risk-weights';
import { type Day, getOrCreate } from '@veghe/values';

/** The days on which results change by themselves, so that a new day finds just those. */
export class Diary<Item> {
  private readonly byDay = new Map<Day, Set<Item>>();
  private readonly edgesOf = new Map<Item, readonly Day[]>();

  record(item: Item, edges: readonly Day[]): void {
    for (const day of this.edgesOf.get(item) ?? []) {
      const items = this.byDay.get(day);
      if (items?.delete(item) === true && items.size === 0) this.byDay.delete(day);
    }
    if (edges.length === 0) this.edgesOf.delete(item);
    else this.edgesOf.set(item, edges.slice());
    for (const day of edges) getOrCreate(this.byDay, day, () => new Set()).add(item);
  }

  crossedBetween(from: Day, to: Day): Item[] {
    if (from === to) return [];
    return [...this.byDay].flatMap(([day, items]) =>
      crossesEdge([day], from, to) ? [...items] : [],
    );
  }
}
