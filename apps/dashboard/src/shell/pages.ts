import type { ComponentType } from 'react';
import { AlertsPage } from '../pages/alerts-page';
import { CapitalPage } from '../pages/capital/capital-page';
import { CounterpartiesPage } from '../pages/counterparties-page';
import { DataPage } from '../pages/data/data-page';
import { FiguresPage } from '../pages/days/figures-page';
import { FxPage } from '../pages/fx/fx-page';
import { OverviewPage } from '../pages/overview/overview-page';
import { BacktestPage } from '../pages/replay/backtest-page';
import { ComparePage } from '../pages/replay/compare-page';
import { WhatIfPage } from '../pages/replay/what-if-page';
import { ReportsPage } from '../pages/reports/reports-page';
import { ReservesPage } from '../pages/reserves/reserves-page';
import { TradingPage } from '../pages/trading/trading-page';
import type { Plain } from '../text/phrases';
import type { IconName } from '../ui/icon';

export interface Page {
  readonly path: string;
  /** Names its title and its icon. */
  readonly name: Plain & IconName;
  readonly view: ComponentType;
  /** It does not show the chosen day, and works before the bank has one. */
  readonly isTimeless?: boolean;
}

export const SECTIONS: readonly { readonly name: Plain; readonly pages: readonly Page[] }[] = [
  {
    name: 'monitor',
    pages: [
      { path: '', name: 'overview', view: OverviewPage },
      { path: 'reserves', name: 'reserves', view: ReservesPage },
      { path: 'trading-book', name: 'trading', view: TradingPage },
      { path: 'fx', name: 'fx', view: FxPage },
      { path: 'counterparties', name: 'counterparties', view: CounterpartiesPage },
      { path: 'capital', name: 'capital', view: CapitalPage },
      { path: 'alerts', name: 'alerts', view: AlertsPage, isTimeless: true },
    ],
  },
  {
    name: 'analyse',
    pages: [
      { path: 'figures', name: 'figures', view: FiguresPage },
      { path: 'compare', name: 'compare', view: ComparePage, isTimeless: true },
      { path: 'what-if', name: 'whatIf', view: WhatIfPage, isTimeless: true },
      { path: 'backtest', name: 'backtest', view: BacktestPage, isTimeless: true },
    ],
  },
  {
    name: 'operate',
    pages: [
      { path: 'reports', name: 'reports', view: ReportsPage, isTimeless: true },
      { path: 'data', name: 'data', view: DataPage, isTimeless: true },
    ],
  },
];

export function pageAt(path: string): Page | undefined {
  return SECTIONS.flatMap(({ pages }) => pages).find((page) => page.path === path);
}
