export * from './json-lines';
