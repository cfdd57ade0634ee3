export * from './client';
export * from './events';
export * from './receivers';
export * from './server';
export * from './delivery';
export * from './process';
