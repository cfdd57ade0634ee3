export * from './catalogue';
export type * from './description';
export * from './headlines';
