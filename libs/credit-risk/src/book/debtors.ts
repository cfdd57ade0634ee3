import { getOrCreate } from '@veghe/values';
import { type ExposureEntry } from '../exposure';
import { type Debtor, type Line } from './line';

/** The live exposures by debtor, the debtors by connected group, and which await a review. */
export class Debtors {
  readonly lines = new Map<string, Line>();
  private readonly byId = new Map<string | undefined, Debtor>();
  private readonly groups = new Map<string, Set<Debtor>>();
  private due = new Set<Debtor>();

  constructor(private readonly groupOf: (counterparty: string) => string | undefined) {}

  get(id: string): Debtor | undefined {
    return this.byId.get(id);
  }

  add(entry: ExposureEntry): void {
    const debtor = this.ensure(entry.data.counterparty);
    const line: Line = {
      entry,
      debtor,
      isLive: true,
      classification: undefined,
      situation: undefined,
      cell: undefined,
      carved: undefined,
    };
    // A first push would reserve room for seventeen.
    if (debtor.lines.length === 0) debtor.lines = [line];
    else debtor.lines.push(line);
    this.lines.set(entry.data.exposure, line);
  }

  remove(line: Line): void {
    line.isLive = false;
    this.lines.delete(line.entry.data.exposure);
    this.due.add(line.debtor);
  }

  /** The debtor, in the group that its counterparty names now, and due for review. */
  ensure(id: string | undefined): Debtor {
    const debtor = getOrCreate(this.byId, id, () => ({ id, lines: [], group: undefined }));
    const group = id === undefined ? undefined : this.groupOf(id);
    if (group !== debtor.group) {
      for (const member of this.leaveGroup(debtor)) this.due.add(member);
      debtor.group = group;
      if (group !== undefined) getOrCreate(this.groups, group, () => new Set()).add(debtor);
    }
    this.due.add(debtor);
    return debtor;
  }

  markDue(debtor: Debtor): void {
    this.due.add(debtor);
  }

  drop(debtor: Debtor): void {
    this.leaveGroup(debtor);
    this.byId.delete(debtor.id);
  }

  /** Each group with a member that is due, once, and without its ended lines. */
  *takeDue(): Generator<Debtor[]> {
    const { due } = this;
    this.due = new Set();
    for (const debtor of due) {
      const members = this.membersWith(debtor);
      for (const member of members) {
        if (member !== debtor) due.delete(member);
        if (member.lines.every(({ isLive }) => isLive)) continue;
        member.lines = member.lines.filter(({ isLive }) => isLive).slice();
      }
      yield members;
    }
  }

  private membersWith(debtor: Debtor): Debtor[] {
    const members = debtor.group === undefined ? undefined : this.groups.get(debtor.group);
    return members === undefined ? [debtor] : [...members];
  }

  /** Returns one of those that stay behind, which is enough to have them all reviewed. */
  private leaveGroup(debtor: Debtor): Debtor[] {
    if (debtor.group === undefined) return [];
    const members = this.groups.get(debtor.group);
    members?.delete(debtor);
    const [first] = members ?? [];
    if (first === undefined) this.groups.delete(debtor.group);
    return first === undefined ? [] : [first];
  }
}
