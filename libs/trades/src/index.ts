export * from './trade-book';
