import type { ComponentProps, ReactNode } from 'react';
import { go, hrefOf, type Place, usePlace } from '../state/place';

interface Props extends ComponentProps<'a'> {
  /** What changes. The rest of the address stays. */
  readonly to: Partial<Place>;
}

export function Link({ to, ...anchor }: Props): ReactNode {
  return (
    <a
      {...anchor}
      href={hrefOf({ ...usePlace(), ...to })}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        go(to);
      }}
    />
  );
}
