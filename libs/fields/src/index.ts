export * from './event-type';
export * as field from './fields';
export type { CreditQualityStep } from './fields';
