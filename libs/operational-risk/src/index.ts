export * from './operational-risk';
