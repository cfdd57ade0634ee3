export * from './breach-notice';
export * from './courier';
export type { Message } from './message';
export * from './outbox';
export * from './routing';
export * from './settings';
export * from './trial';
