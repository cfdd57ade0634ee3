export * from './lists';
export * from './rules';
