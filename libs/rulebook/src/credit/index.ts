export * from './classification';
export * from './credit-risk';
export * from './ratings';
