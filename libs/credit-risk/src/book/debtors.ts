import { type Reference } from '@veghe/reference';
import { getOrCreate } from '@veghe/values';
import { type ExposureEntry } from '../exposure';
import { type Debtor, type Line } from './line';

/** The live exposures by debtor, the debtors by connected group, and which await a review. */
export class Debtors {
  readonly lines = new Map<string, Line>();
  private readonly byId = new Map<string | undefined, Debtor>();
  private readonly groups = new Map<string, Set<Debtor>>();
  private due: Debtor[] = [];

  constructor(private readonly counterparties: Reference['counterparties']) {}

  get(id: string): Debtor | undefined {
    return this.byId.get(id);
  }

  add(entry: ExposureEntry): void {
    const debtor = this.admit(entry.data.counterparty);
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
    this.markDue(line.debtor);
  }

  /** Finds or makes the debtor, and has it reviewed. */
  admit(id: string | undefined): Debtor {
    let debtor = this.byId.get(id);
    if (debtor === undefined) {
      debtor = { id, lines: [], party: undefined, isDue: false };
      this.byId.set(id, debtor);
      this.redefine(debtor);
    }
    this.markDue(debtor);
    return debtor;
  }

  /** Takes up the counterparty's present definition, and with it its group. */
  redefine(debtor: Debtor): void {
    // One of those that stay behind is enough to have them all reviewed.
    const [stayer] = this.leaveGroup(debtor);
    if (stayer !== undefined) this.markDue(stayer);
    debtor.party = debtor.id === undefined ? undefined : this.counterparties.get(debtor.id)?.data;
    const group = debtor.party?.group;
    if (group !== undefined) getOrCreate(this.groups, group, () => new Set()).add(debtor);
  }

  markDue(debtor: Debtor): void {
    if (!debtor.isDue) this.due.push(debtor);
    debtor.isDue = true;
  }

  /** For a debtor that has just been reviewed, and adds nothing to its group. */
  drop(debtor: Debtor): void {
    this.leaveGroup(debtor);
    this.byId.delete(debtor.id);
  }

  /** Each group with a member that is due, once, and without its ended lines. */
  *takeDue(): Generator<Debtor[]> {
    const { due } = this;
    this.due = [];
    for (const debtor of due) {
      if (!debtor.isDue) continue;
      const members = [...(this.groupOf(debtor) ?? [debtor])];
      for (const member of members) {
        member.isDue = false;
        if (member.lines.every(({ isLive }) => isLive)) continue;
        member.lines = member.lines.filter(({ isLive }) => isLive);
      }
      yield members;
    }
  }

  private groupOf({ party }: Debtor): Set<Debtor> | undefined {
    return party?.group === undefined ? undefined : this.groups.get(party.group);
  }

  /** Returns those that stay behind. */
  private leaveGroup(debtor: Debtor): Iterable<Debtor> {
    const members = this.groupOf(debtor);
    members?.delete(debtor);
    if (members?.size === 0) this.groups.delete(debtor.party?.group as string);
    return members ?? [];
  }
}
