export * from './figure';
export * from './findings';
export * from './sheet';
export * from './snapshot';
