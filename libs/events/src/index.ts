export type * from './candidate';
export * from './event';
export * from './faults';
export * from './json-schema';
export * from './limits';
export * from './read-json';
export * from './validate';
