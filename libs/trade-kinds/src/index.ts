export * from './bond';
export * from './checks';
export * from './booking';
export type * from './breakdown';
export * from './context';
export * from './instruments';
export { MONTHS_PER_YEAR } from './legs';
export type * from './positions';
export * from './valuation';
