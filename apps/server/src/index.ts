export * from './access/sign-in-link';
export type { ServerOptions } from './base';
export * from './start-server';
