export * from './collections';
export * from './currency';
export * from './day';
export * from './decimal';
export * from './format';
export * from './gap';
export * from './nearest';
export * from './refusal';
