export * from './calendar';
export * from './exchange-rates';
export * from './named-fields';
export * from './reference';
export * from './rules';
