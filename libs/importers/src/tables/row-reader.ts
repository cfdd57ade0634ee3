import { type EventType } from '@veghe/events';
import { type Decimal, decimal, type Fault, parseDecimal, quoted } from '@veghe/values';
import { BadCell, type Cell, type Row, textOf } from '../cells/cell';
import { type CellReader } from '../cells/cell-reader';
import { type ReadOptions } from '../options';
import { type Draft } from '../rows/row-events';
import { Unreadable } from '../unreadable';
import { AccountSides } from './account-sides';
import { type Field } from './fields';
import { type Layout } from './layout';
import { nested } from './nested';
import { BANK, CREDIT, DATE, DEBIT, fieldCalled, ID, REFERENCE } from './vocabulary';

/** Where one field's value comes from, and what is done to it on the way. */
interface Input {
  readonly field: Field;
  readonly label: string;
  readonly cellIn: (row: Row) => Cell | undefined;
  readonly codes?: ReadonlyMap<string, string>;
  readonly factor?: Decimal;
}

const AROUND_DATA = new Set([DATE, ID, BANK, REFERENCE, DEBIT, CREDIT]);

/** Numbers that may be ratios, also above 1. A percent sign on one of these means hundredths. */
const MAY_BE_RATIO = /^(limit\.set|rule\.overridden) |weight$|volatility$|strike$/i;

/** The entries of a mapping's section by their field's own name. A misspelt one must not pass. */
function byField<Value>(type: EventType, section?: Record<string, Value>): Map<string, Value> {
  return new Map(
    Object.entries(section ?? {}).map(([name, value]) => {
      const field = fieldCalled(type, name);
      if (field !== undefined) return [field.name, value];
      throw new Unreadable(`the mapping names ${quoted(name)}, which is no field of ${type}`);
    }),
  );
}

function inputsOf({ type, columns }: Layout, { mapping = {} }: ReadOptions): Input[] {
  const codes = byField(type, mapping.codes);
  const factors = byField(type, mapping.multiply);
  const inputs = columns.map(({ field, text, index }): Input => {
    const ownCodes = codes.get(field.name);
    const isSide = field === DEBIT || field === CREDIT;
    const factor = factors.get(field.name) ?? (isSide ? factors.get('amount') : undefined);
    return {
      field,
      label: text,
      cellIn: ({ cells }) => cells[index],
      codes: ownCodes && new Map(Object.entries(ownCodes)),
      factor: factor && decimal(factor),
    };
  });
  for (const [name, value] of byField(type, mapping.constants)) {
    const field = fieldCalled(type, name);
    if (field === undefined || inputs.some((input) => input.field.name === name)) continue;
    inputs.push({ field, label: `the mapping's ${name}`, cellIn: () => value });
  }
  return inputs;
}

/** Turns the rows of one layout into drafts of events. */
export class RowReader {
  private readonly inputs: readonly Input[];
  private readonly sides: AccountSides | undefined;

  constructor(
    readonly layout: Layout,
    private readonly cells: CellReader,
    private readonly options: ReadOptions,
  ) {
    this.inputs = inputsOf(layout, options);
    const hasSides = this.inputs.some(({ field }) => field === DEBIT || field === CREDIT);
    this.sides = hasSides ? new AccountSides(options) : undefined;
  }

  preview(row: Row): void {
    for (const { field, index } of this.layout.columns) {
      this.cells.preview(field, row.cells[index] ?? '');
    }
  }

  /** A draft, or the faults of the cells that cannot be read. */
  read(row: Row): Draft | Fault[] {
    const data: Record<string, unknown> = {};
    const around: Record<string, string | undefined> = {};
    const faults: Fault[] = [];
    for (const input of this.inputs) {
      const value = this.valueOf(input, row);
      if (value === undefined) continue;
      if (value instanceof BadCell) faults.push({ field: input.label, cause: value.cause });
      else if (AROUND_DATA.has(input.field)) around[input.field.name] = value as string;
      else data[input.field.name] = value;
    }
    return faults.length > 0 ? faults : this.draftOf(data, around);
  }

  /** The heading under which the sender knows a field that validation names. */
  labelOf(path: string | undefined): string | undefined {
    const name = path?.replace(/^data(\.|$)/, '');
    return this.inputs.find(({ field }) => field.name === name)?.label ?? name;
  }

  private valueOf({ field, label, cellIn, codes, factor }: Input, row: Row): unknown {
    const written = cellIn(row) ?? '';
    const cell = codes?.get(textOf(written)) ?? written;
    if (cell === '' || (cell === '-' && (field === DEBIT || field === CREDIT))) return undefined;
    const isInPercent = label.includes('%');
    const isPercent =
      isInPercent || (typeof cell === 'string' ? cell.endsWith('%') : cell.isPercent);
    const isRatio =
      isPercent &&
      field.kind === 'decimal' &&
      MAY_BE_RATIO.test(`${this.layout.type} ${field.name}`);
    const target: Field = isRatio ? { ...field, kind: 'fraction' } : field;
    const value = this.cells.read(target, cell, isInPercent);
    if (factor === undefined || typeof value !== 'string') return value;
    return field.kind === 'decimal' || field.kind === 'fraction'
      ? parseDecimal(value).times(factor).toString()
      : new BadCell('is no amount, so the mapping cannot multiply it');
  }

  private draftOf(
    data: Record<string, unknown>,
    {
      id,
      reference,
      bank,
      date = this.options.date,
      debit = '0',
      credit = '0',
    }: Record<string, string | undefined>,
  ): Draft | Fault[] {
    const { type } = this.layout;
    const { account, currency } = data as Record<string, string | undefined>;
    if (this.sides !== undefined && account !== undefined && date !== undefined) {
      const side = this.sides.of(account, date, bank);
      if (side === undefined) return [{ cause: unknownSide(account, date) }];
      const net = parseDecimal(debit).minus(parseDecimal(credit));
      data['amount'] = (side === 'debit' || net.isZero() ? net : net.negated()).toString();
    }
    // The two legs of one posting share its reference.
    const ownId =
      id ?? (reference && [type, reference, account, currency].filter(Boolean).join(':'));
    return { id: ownId, type, bank, date, data: nested(data) };
  }
}

function unknownSide(account: string, date: string): string {
  return `it is not known whether ${quoted(account)} is a debit or a credit account on ${date}. Ingest its definition first, or list it under "sides" in a --mapping file`;
}
