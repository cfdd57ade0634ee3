export * from './access-store';
export * from './caller';
export * from './oidc';
export * from './sessions';
export * from './tokens';
