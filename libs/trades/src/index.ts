export * from './live-trade';
export * from './net-quantity';
export * from './pricing';
export * from './trade-book';
