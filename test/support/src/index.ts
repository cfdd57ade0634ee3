export * from './bank';
export * from './command';
