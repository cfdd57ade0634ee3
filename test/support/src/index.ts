export * from './bank';
export * from './command';
export * from './small-bank';
