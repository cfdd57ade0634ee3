import type { ReactNode } from 'react';

export interface Row {
  readonly key: string;
  /** The first heads the row. */
  readonly cells: readonly ReactNode[];
  readonly kind?: 'total' | 'heading';
}

interface Props {
  readonly label: string;
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** How many columns hold words. The rest hold numbers, and align right. */
  readonly textColumns?: number;
}

export function Table({ label, columns, rows, textColumns = 1 }: Props): ReactNode {
  const alignment = (index: number): string | undefined =>
    index < textColumns ? undefined : 'numeric';
  return (
    // It scrolls sideways on a phone, so the keyboard must be able to reach it.
    <div className="table" tabIndex={0} role="group" aria-label={label}>
      <table>
        <thead>
          <tr>
            {columns.map((column, index) =>
              column === '' ? (
                <td key={index} />
              ) : (
                <th key={index} scope="col" className={alignment(index)}>
                  {column}
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, cells: [head, ...rest], kind }) => (
            <tr key={key} className={kind}>
              <th scope="row" colSpan={rest.length === 0 ? columns.length : undefined}>
                {head}
              </th>
              {rest.map((cell, index) => (
                <td key={index} className={alignment(index + 1)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
