import type { ReactNode } from 'react';

const CIRCLE = 'M10 2.5a7.5 7.5 0 100 15 7.5 7.5 0 000-15z';

/** Each state has an outline of its own, so that none is told by colour alone. */
const PATHS = {
  ok: 'M4 10.5l4 4 8-9',
  info: `${CIRCLE}M10 9.5v4M10 6.5v.1`,
  warning: 'M10 3l8 14H2zM10 8.5V12M10 14.5v.1',
  critical: 'M7 2.5h6L17.5 7v6L13 17.5H7L2.5 13V7zM7.5 7.5l5 5M12.5 7.5l-5 5',
  unknown: `${CIRCLE}M8 8a2 2 0 113 1.7c-.7.4-1 .8-1 1.5M10 13.8v.1`,
  running: `${CIRCLE}M10 6v4l2.5 2`,
  closed: 'M4.5 9h11v8h-11zM7 9V6a3 3 0 016 0v3',
  previous: 'M12 5l-5 5 5 5',
  next: 'M8 5l5 5-5 5',
  dismiss: 'M5 5l10 10M15 5L5 15',
  menu: 'M3 5h14M3 10h14M3 15h14',
  overview: 'M3 3h6v8H3zM12 3h5v4h-5zM12 10h5v7h-5zM3 14h6v3H3z',
  alerts: 'M4 14c1-1 1.5-3 1.5-6a4.5 4.5 0 019 0c0 3 .5 5 1.5 6zM8.5 17h3',
  reserves: 'M3 7.5L10 3l7 4.5zM5 10v4M10 10v4M15 10v4M3 17h14',
  trading: 'M2.5 14l5-5 3 3 7-7M13 5h4.5v4.5',
  fx: 'M3 7h13l-3-3M17 13H4l3 3',
  counterparties:
    'M7 4a2.5 2.5 0 100 5 2.5 2.5 0 000-5zM2 16a5 4.5 0 0110 0M13 4.3a2.5 2.5 0 010 4.4M14.5 12a4.5 4.5 0 013.5 4',
  capital: 'M10 2.5l6 2V10c0 3.5-2.5 6-6 7.5C6.5 16 4 13.5 4 10V4.5z',
  figures: 'M3 4h14v12H3zM3 8h14M3 12h14M12 4v12',
  compare: 'M10 2.5v15M3 6h4v8H3zM13 4h4v12h-4z',
  whatIf: 'M3 10h5l4-5h5M8 10l4 5h5',
  backtest: 'M3.5 10a6.5 6.5 0 102-4.7L3.5 7M3.5 3.5V7H7M10 7v3.5l2 1.5',
  reports: 'M5 2.5h7l3.5 3.5v11.5H5zM8 10h4.5M8 13.5h4.5',
  data: 'M10 13V3.5M6.5 7L10 3.5 13.5 7M3.5 13v3.5h13V13',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
