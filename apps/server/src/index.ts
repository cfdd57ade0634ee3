export type { ServerOptions } from './base';
export * from './start-server';
