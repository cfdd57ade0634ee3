export * from './periods';
export * from './reserves';
export * from './snapshot-period';
