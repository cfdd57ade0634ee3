export * from './cva';
export * from './exposure';
