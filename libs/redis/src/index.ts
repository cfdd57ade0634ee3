export * from './shared-state';
