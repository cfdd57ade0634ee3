export * from './interest-rates/categories';
export * from './interest-rates/reporting-period';
export * from './statistics';
