export * from './catalogue';
export type * from './description';
