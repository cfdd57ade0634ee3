export * from './checkpoint';
export type * from './projection';
export * from './store';
export * from './table';
