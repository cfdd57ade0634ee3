export * from './access';
export * from './alerts';
export * from './common';
export * from './figures';
export * from './journal';
export * from './parse';
export * from './replay';
export * from './reports';
