export * from './fixing';
export * from './floating-bonds';
export * from './interest-rates';
