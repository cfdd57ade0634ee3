import { type Entry, type EventData } from '@veghe/events';
import { type Store, type Table } from '@veghe/state';

type SettingType = 'bank.configured' | 'policy.set';

interface FieldRow {
  readonly value: unknown;
  readonly seq: number;
}

/** The fields of events that change only what they name. */
export class NamedFields<Type extends SettingType> {
  private readonly rows: Table<FieldRow>;

  constructor(store: Store, type: Type) {
    this.rows = store.table(type);
  }

  apply({ data, seq }: Entry<SettingType>): void {
    for (const [name, value] of Object.entries(data)) this.rows.set(name, { value, seq });
  }

  get<Name extends keyof EventData<Type> & string>(name: Name): EventData<Type>[Name] | undefined {
    return this.rows.get(name)?.value as EventData<Type>[Name] | undefined;
  }

  /** The journal entries that last set these fields. */
  entriesOf(...names: (keyof EventData<Type> & string)[]): number[] {
    return [...new Set(names.flatMap((name) => this.rows.get(name)?.seq ?? []))];
  }

  watch(onChange: (name: string) => void): void {
    this.rows.watch(onChange);
  }
}
