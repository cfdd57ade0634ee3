export * from './claim';
export * from './horizon';
export * from './ratings';
export * from './risk-weights';
