export * from './regime';
export * from './regulation-5-08';
export * from './regulation-85-2004';
export * from './regulation-355-2017';
