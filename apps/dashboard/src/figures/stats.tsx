import type { ReactNode } from 'react';
import { useDay } from '../state/day';
import { useLocale } from '../text/locale';
import { Value } from './value';

/** The few figures that a page opens with. */
export function Stats({ of }: { readonly of: readonly string[] }): ReactNode {
  const { describe } = useLocale();
  const day = useDay();
  const keys = of.filter((key) => day.has(key));
  if (keys.length === 0) return null;
  return (
    <dl className="stats wide">
      {keys.map((key) => (
        <div key={key}>
          <dt>{describe(key).label}</dt>
          <dd>
            <Value of={key} short />
          </dd>
        </div>
      ))}
    </dl>
  );
}
