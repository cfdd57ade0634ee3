export * from './environment';
export * from './health';
export { LOG, type Logger } from './log';
export * from './metrics';
export * from './settings';
