export * from './reserves';
