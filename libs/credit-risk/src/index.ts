export * from './credit-risk';
